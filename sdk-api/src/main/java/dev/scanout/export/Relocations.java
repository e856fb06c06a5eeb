package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.AddressSite;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.List;

/** Sorts a value's address sites into its buffers, and writes the tables and the function that move them. */
final class Relocations {
    private static final String SUPPORT = """

            #ifndef SCANOUT_RELOCATE_1
            #define SCANOUT_RELOCATE_1

            /* Where a buffer may be: first, first + step, ... last, and not across a multiple of boundary. */
            struct scanout_place { uint32_t buffer, length, first, last, step, to_chip, boundary; };

            /* A word that holds ((buffer's address + addend) / divisor >> right << left) & mask. */
            struct scanout_relocation { uint32_t word, buffer, addend, divisor, right, left, mask; };

            /* Turns the program's address into the chip's. Returns 0 if the buffer cannot be there. */
            static inline int scanout_locate(uint32_t *address, uint32_t buffer,
                                             const struct scanout_place *place, uint32_t places)
            {
                for (; places > 0; places--, place++) {
                    uint32_t chip = *address + place->to_chip;
                    if (place->buffer == buffer && *address >= place->first && *address <= place->last
                        && (*address - place->first) % place->step == 0
                        && (place->boundary == 0 || chip % place->boundary + place->length <= place->boundary)) {
                        *address = chip;
                        return 1;
                    }
                }
                return 0;
            }

            static inline void scanout_relocate(uint32_t *words, const uint32_t *addresses,
                                                const struct scanout_relocation *site, uint32_t sites)
            {
                for (; sites > 0; sites--, site++) {
                    uint32_t stored = (addresses[site->buffer] + site->addend) / site->divisor >> site->right << site->left;
                    words[site->word] = (words[site->word] & ~site->mask) | (stored & site->mask);
                }
            }
            #endif
            """;

    private static final String PATCH = """

            /* The program's address of each buffer. */
            struct %1$s_buffers {
            %2$s};

            static const struct scanout_place %1$s_places[] = {
            %3$s};

            static const struct scanout_relocation %1$s_relocations[] = {
            %4$s};

            /*
             * Copies %1$s_words to out, which must have room for sizeof %1$s_words, aimed at the buffers. Returns 0; or,
             * having written nothing, the number of the first buffer that is misaligned or where the value cannot point.
             */
            static inline int %1$s_patch(uint32_t *out, const struct %1$s_buffers *buffers)
            {
                uint32_t at[%5$s], i;
            %6$s    for (i = 0; i < %5$s; i++)
                    if (!scanout_locate(&at[i], i, %1$s_places, sizeof %1$s_places / sizeof *%1$s_places))
                        return (int)i + 1;
                for (i = 0; i < sizeof %1$s_words / 4; i++)
                    out[i] = %1$s_words[i];
                scanout_relocate(out, at, %1$s_relocations, sizeof %1$s_relocations / sizeof *%1$s_relocations);
                return 0;
            }
            """;

    private final List<Buffer> buffers;
    private final List<List<AddressSite>> moved = new ArrayList<>();
    private final List<AddressSite> fixed = new ArrayList<>();

    Relocations(List<AddressSite> sites, List<Buffer> buffers) {
        this.buffers = buffers;
        buffers.forEach(buffer -> moved.add(new ArrayList<>()));
        for (AddressSite site : sites) {
            List<Buffer> owners = buffers.stream()
                    .filter(buffer -> buffer.offsetOf(site).isPresent())
                    .toList();
            if (owners.size() > 1) {
                throw new IllegalArgumentException(
                        describe(site) + ", which is in more than one buffer: " + Names.list(owners, Buffer::name));
            }
            (owners.isEmpty() ? fixed : moved.get(buffers.indexOf(owners.get(0)))).add(site);
        }
        for (int i = 0; i < buffers.size(); i++) {
            checkArgument(
                    !moved.get(i).isEmpty(),
                    "nothing points into buffer %s at %s: %s",
                    buffers.get(i).name(),
                    Names.hex(buffers.get(i).address()),
                    sites.isEmpty()
                            ? "the value knows of no address in it"
                            : describe(fixed.isEmpty() ? sites.get(0) : fixed.get(0)));
        }
    }

    static String describe(AddressSite site) {
        return "byte " + site.offset() + " holds " + Names.id(site.space()) + " address " + Names.hex(site.address());
    }

    /** The sites that are in no buffer. */
    List<AddressSite> fixed() {
        return fixed;
    }

    /** The C that follows the words of a value with this name. */
    String toC(String name) {
        if (buffers.isEmpty()) {
            return "";
        }
        StringBuilder members = new StringBuilder();
        StringBuilder places = new StringBuilder();
        StringBuilder sites = new StringBuilder();
        StringBuilder reads = new StringBuilder();
        for (int i = 0; i < buffers.size(); i++) {
            Buffer buffer = buffers.get(i);
            members.append("    uint32_t %s_at; /* %s: %s bytes of %s, built at %s */\n"
                    .formatted(
                            buffer.name(),
                            i + 1,
                            buffer.length(),
                            Names.id(moved.get(i).get(0).space()),
                            Names.hex(buffer.address())));
            reads.append("    at[%s] = buffers->%s_at;\n".formatted(i, buffer.name()));
            for (Buffer.Place place : buffer.places(moved.get(i))) {
                places.append(CText.row(
                        i,
                        buffer.length(),
                        place.first(),
                        place.last(),
                        place.step(),
                        place.toChip(),
                        place.boundary()));
            }
            for (AddressSite site : moved.get(i)) {
                long addend = buffer.offsetOf(site).orElseThrow() - site.base();
                sites.append(CText.row(
                        site.offset() / 4,
                        i,
                        addend,
                        site.divisor(),
                        Math.max(0, site.shift()),
                        Math.max(0, -site.shift()),
                        site.mask()));
            }
        }
        return SUPPORT + PATCH.formatted(name, members, places, sites, buffers.size(), reads);
    }
}
