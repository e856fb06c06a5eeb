package dev.scanout.device.dreamcast.render;

import static dev.scanout.device.dreamcast.render.RenderChecks.address;
import static dev.scanout.dreamcast.PvrRegisters.FPU_PARAM_CFG;
import static dev.scanout.dreamcast.PvrRegisters.FPU_SHAD_SCALE;
import static dev.scanout.dreamcast.PvrRegisters.ISP_BACKGND_T;
import static dev.scanout.dreamcast.PvrRegisters.ISP_FEED_CFG;
import static dev.scanout.dreamcast.PvrRegisters.PARAM_BASE;
import static dev.scanout.dreamcast.PvrRegisters.REGION_BASE;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.EntryWork;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Follows one render's region array and object lists through video memory, and lists the primitives of each tile. */
final class ListReader {
    private static final int MAX_REGIONS = 16_384;
    private static final int MAX_PRIMITIVES = 1 << 21;
    private static final List<ListType> LISTS = List.of(ListType.values());

    private final Vram vram;
    private final RegisterFile registers;
    private final Primitives primitives;
    private final MaterialTable materials;
    private final Footprint footprint;
    private final RenderChecks checks;
    private final int parameterBase;
    private final int entryWords;
    private final boolean shadowsHaveTwoSets;
    private int pointersLeft = Vram.WORDS;
    private Extent regionArray = new Extent(0, 0);

    ListReader(
            Vram vram,
            RegisterFile registers,
            Primitives primitives,
            MaterialTable materials,
            Footprint footprint,
            RenderChecks checks) {
        this.vram = vram;
        this.registers = registers;
        this.primitives = primitives;
        this.materials = materials;
        this.footprint = footprint;
        this.checks = checks;
        parameterBase = registers.get(PARAM_BASE) >> 2;
        entryWords = PvrRegisters.SIX_WORD_REGIONS.isSet(registers.get(FPU_PARAM_CFG)) ? 6 : 5;
        shadowsHaveTwoSets = !PvrRegisters.SHADOW_INTENSITY.isSet(registers.get(FPU_SHAD_SCALE));
    }

    Extent regionArray() {
        return regionArray;
    }

    List<Region> read() throws Runaway {
        regionArray = findRegionArray();
        footprint.lists.add(regionArray);
        // The lists' origins are known before any is followed, as following one may not end.
        for (int entry = regionArray.first(); entry < regionArray.end(); entry += entryWords) {
            for (int list = 0; list < entryWords - 1; list++) {
                if (hasList(entry, list)) {
                    checks.listPointer(listStart(entry, list), vram.word(listStart(entry, list)));
                }
            }
        }
        readBackground();
        List<Region> regions = new ArrayList<>();
        for (int entry = regionArray.first(); entry < regionArray.end(); entry += entryWords) {
            regions.add(readRegion(entry));
        }
        return regions;
    }

    private Extent findRegionArray() throws Runaway {
        int first = registers.get(REGION_BASE) >> 2 & Vram.WORDS - 1;
        for (int count = 0; count < MAX_REGIONS; count++) {
            int entry = first + count * entryWords;
            int control = vram.word(entry);
            if ((control | vram.word(entry + 1) | vram.word(entry + 2) | vram.word(entry + 3)) == 0) {
                throw new Runaway(
                        PvrHazard.REGION_ARRAY_ENDLESS,
                        "the region array at " + address(first) + " runs into zeros after " + count
                                + " entries, none marked as the last");
            }
            checks.regionControl(control, count);
            if (RenderWords.LAST_REGION.isSet(control)) {
                return new Extent(first, entry + entryWords);
            }
        }
        throw new Runaway(
                PvrHazard.REGION_ARRAY_ENDLESS,
                "none of the first " + MAX_REGIONS + " entries of the region array at " + address(first)
                        + " is the last");
    }

    private boolean hasList(int entry, int list) {
        return !RenderWords.NO_LIST.isSet(vram.word(entry + 1 + list));
    }

    private int listStart(int entry, int list) {
        return vram.word(entry + 1 + list) >> 2 & Vram.WORDS - 1;
    }

    private void readBackground() throws Runaway {
        int tag = registers.get(ISP_BACKGND_T);
        int shape = shape(PvrRegisters.BACKGROUND_SKIP.get(tag), PvrRegisters.BACKGROUND_SHADOW.isSet(tag));

        int header = parameterBase + PvrRegisters.BACKGROUND_OFFSET.get(tag) & Vram.WORDS - 1;
        int firstVertex = PvrRegisters.BACKGROUND_FIRST_VERTEX.get(tag);
        int vertex = header + headerWords(shape) + firstVertex * Primitives.vertexWordsOf(shape);
        primitives.add(
                vram.word(header),
                vertex,
                shape | (firstVertex & 1) * Primitives.ODD,
                materialsAt(header, shape, ListType.OPAQUE));
        footprint.lists.add(header, vertex + 3 * Primitives.vertexWordsOf(shape));
    }

    private Region readRegion(int entry) throws Runaway {
        int control = vram.word(entry);
        int firstOfTile = primitives.size();
        Map<ListType, Primitives.Range> ranges = new EnumMap<>(ListType.class);
        for (int list = 0; list < entryWords - 1; list++) {
            if (hasList(entry, list)) {
                int first = primitives.size();
                readList(listStart(entry, list), LISTS.get(list), control);
                ranges.put(LISTS.get(list), new Primitives.Range(first, primitives.size()));
            }
        }
        boolean presorted = entryWords == 6
                ? RenderWords.PRESORTED.isSet(control)
                : PvrRegisters.FEED_PRESORTED.isSet(registers.get(ISP_FEED_CFG));
        return new Region(control, presorted, ranges, primitives.size() - firstOfTile, new EntryWork());
    }

    private void readList(int start, ListType list, int control) throws Runaway {
        int block = start;
        int landmark = start;
        for (int links = 1; ; links++) {
            int at = block;
            int pointer = vram.word(at);
            for (; pointer >>> 29 != 7 && pointersLeft > 0; pointer = vram.word(++at)) {
                pointersLeft--;
                readObject(pointer, list);
            }
            footprint.lists.add(block, at + 1);
            if (--pointersLeft < 0) {
                throw endless(list, control, start, "has no end mark");
            } else if (RenderWords.END_OF_LIST.isSet(pointer)) {
                return;
            }
            block = pointer >> 2 & Vram.WORDS - 1;
            // A circle comes back to a landmark that is moved on ever more rarely.
            if (block == landmark) {
                throw endless(list, control, start, "links back to " + address(block));
            } else if (Integer.bitCount(links) == 1) {
                landmark = block;
            }
        }
    }

    private void readObject(int pointer, ListType list) throws Runaway {
        int shape = shape(RenderWords.OBJECT_SKIP.get(pointer), RenderWords.OBJECT_SHADOW.isSet(pointer))
                | (list.isModifier() ? Primitives.MODIFIER : 0);
        int header = parameterBase + RenderWords.OBJECT_OFFSET.get(pointer) & Vram.WORDS - 1;
        if (RenderWords.NOT_STRIP.isSet(pointer)) {
            boolean quads = RenderWords.OBJECT_KIND.isSet(pointer);
            readRun(header, RenderWords.LAST_OBJECT.get(pointer) + 1, quads ? shape | Primitives.QUAD : shape, list);
        } else if (RenderWords.STRIP_MASK.isSet(pointer)) {
            readStrip(header, RenderWords.STRIP_MASK.get(pointer), shape, list);
        }
        if (primitives.size() > MAX_PRIMITIVES) {
            throw new Runaway(
                    PvrHazard.RENDER_TOO_LONG, "the tiles' lists name more than " + MAX_PRIMITIVES + " primitives");
        }
    }

    private void readRun(int first, int count, int shape, ListType list) throws Runaway {
        int size = headerWords(shape) + ((shape & Primitives.QUAD) != 0 ? 4 : 3) * Primitives.vertexWordsOf(shape);
        int end = first + count * size;
        for (int header = first; header < end; header += size) {
            primitives.add(vram.word(header), header + headerWords(shape), shape, materialsAt(header, shape, list));
        }
        footprint.lists.add(first, end);
    }

    private void readStrip(int header, int mask, int shape, ListType list) throws Runaway {
        int isp = vram.word(header);
        int numbers = materialsAt(header, shape, list);
        int vertexWords = Primitives.vertexWordsOf(shape);
        int vertex = header;
        for (int left = Integer.reverse(mask << 26); left != 0; left &= left - 1) {
            int triangle = Integer.numberOfTrailingZeros(left);
            vertex = header + headerWords(shape) + triangle * vertexWords;
            primitives.add(isp, vertex, shape | Primitives.IN_STRIP | (triangle & 1) * Primitives.ODD, numbers);
        }
        footprint.lists.add(header, vertex + 3 * vertexWords);
    }

    private int materialsAt(int header, int shape, ListType list) throws Runaway {
        int isp = vram.word(header);
        if (list.isModifier()) {
            checks.modifier(isp, header);
            return 0;
        }
        int numbers = materials.numberOf(list, isp, vram.word(header + 1), vram.word(header + 2), header);
        if ((shape & Primitives.TWO_SETS) != 0) {
            numbers |= materials.numberOf(list, isp, vram.word(header + 3), vram.word(header + 4), header) << 16;
        }
        return numbers;
    }

    private int shape(int skip, boolean shadow) {
        return Primitives.shape(skip, shadow, shadow && shadowsHaveTwoSets);
    }

    private static int headerWords(int shape) {
        return (shape & Primitives.TWO_SETS) != 0 ? 5 : 3;
    }

    private static Runaway endless(ListType list, int control, int start, String fault) {
        return new Runaway(
                PvrHazard.OBJECT_LIST_ENDLESS,
                "the " + Names.id(list) + " list of tile " + RenderWords.REGION_X.get(control) + ","
                        + RenderWords.REGION_Y.get(control) + " at " + address(start) + " " + fault);
    }
}
