package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.export.CModel;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CModelTest {
    @TempDir
    Path folder;

    @Test
    void cFindsTheCubesVolumeInBothLayouts() throws IOException {
        Model cube = Model.of(Shapes.cube())
                .withTexture(Image.filled(2, 3, Color.RED.withAlpha(0)))
                .withParts(part -> part.withName("\"*/ ??/").withDoubleSided(true));
        CModel.of("strips", cube).toHeader().write(folder.resolve("strips.h"));
        CModel.of("indexed", cube).indexed().toHeader().write(folder.resolve("indexed.h"));
        String source = """
                #include <stdio.h>
                #include "strips.h"
                #include "indexed.h"
                static float volume(const struct scanout_part *part, uint32_t at) {
                    const struct scanout_vertex *a = &part->vertices[part->indices[at]],
                        *b = &part->vertices[part->indices[at + 1]], *c = &part->vertices[part->indices[at + 2]];
                    return a->x * (b->y * c->z - b->z * c->y) + a->y * (b->z * c->x - b->x * c->z) + a->z * (b->x * c->y - b->y * c->x);
                }
                int main(void) {
                    float ofStrips = 0, ofTriangles = 0;
                    uint32_t at = 0;
                    for (uint32_t strip = 0; strip < strips_parts->strip_count; at += strips_parts->strip_lengths[strip++])
                        for (uint32_t i = 0; i + 2 < strips_parts->strip_lengths[strip]; i++)
                            ofStrips += (i % 2 ? -1 : 1) * volume(strips_parts, at + i);
                    for (at = 0; at < indexed_parts->index_count; at += 3)
                        ofTriangles += volume(indexed_parts, at);
                    printf("%g %g %u %s %u %u %x", ofStrips / 6, ofTriangles / 6, strips_part_count, strips_parts->name,
                        strips_parts->flags, strips_parts->texture->size, strips_parts->texture->words[5]);
                    return 0;
                }
                """;
        assertEquals("8 8 1 \"*/ ??/ 5 24 ff0000", Compiler.run(folder, source));
    }
}
