package dev.scanout.samples.n3ds;

import static dev.scanout.samples.n3ds.N3dsSamples.sample;

import dev.scanout.samples.Sample;
import java.util.List;

/** The samples for the 3D core of the 3DS. */
public final class PicaSamples {
    private PicaSamples() {}

    public static List<Sample> all() {
        return List.of(
                sample("triangle", "The least that draws with the PICA200", 1, Triangle::new),
                sample("cube", "A vertex shader and a mipmapped ETC1 texture", 1, TexturedCube::new),
                sample(
                        "showcase",
                        "Fragment lighting, a cube map and fog in stereo; a procedural planet below",
                        1,
                        Showcase::new),
                sample("particles", "A galaxy of points that a geometry shader turns into sprites", 1, Particles::new),
                sample(
                        "render-to-texture",
                        "One scene drawn into a texture, and shown on the panels of another",
                        1,
                        RenderToTexture::new),
                sample("toon", "Cel shading from lighting tables, with inked outlines", 1, Toon::new),
                sample(
                        "shadows",
                        "A flat shadow map and a shadow cube, on procedural rings with mipmaps",
                        1,
                        Shadows::new));
    }
}
