package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.ParameterType;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.internal.Names;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The Tile Accelerator's state machine from one TA_LIST_INIT to the next: lists, headers, and strips cut to pieces. */
final class Pass {
    /** Several times what all of video memory could point at; it bounds the time that one frame can take. */
    private static final int MAX_TILE_VISITS = 32 << 20;

    final BinnedFrame frame;
    final Faults faults;
    final HeaderChecks headerChecks;
    final InputPort input;
    private final BufferChecks bufferChecks;
    private final BinningTime time;
    private final Vram vram;
    private final Interrupts interrupts;
    private final VertexConverter converter;
    private final KeptState kept;
    private final Piece piece = new Piece();
    private @Nullable Binner binner;
    private @Nullable Header header;
    private boolean insideStrip;
    private @Nullable String stopCause;

    Pass(
            Board board,
            Vram vram,
            Interrupts interrupts,
            VertexConverter converter,
            KeptState kept,
            BinnedFrame frame,
            int gridWritten) {
        this.vram = vram;
        this.interrupts = interrupts;
        this.converter = converter;
        this.kept = kept;
        this.frame = frame;
        input = new InputPort(board, kept);
        time = new BinningTime(board.clock(), frame);
        faults = new Faults(board, frame);
        headerChecks = new HeaderChecks(faults);
        bufferChecks = new BufferChecks(faults, frame, gridWritten, board.origin());
    }

    /** Why all input is ignored, if it is. */
    @Nullable
    String stopCause() {
        return kept.locked ? InputPort.LOCK_CAUSE : stopCause;
    }

    boolean isInsideStrip() {
        return piece.vertices > 0 && stopCause() == null;
    }

    /** A vertex does not say what it is; the header before it does. */
    ParameterFormat formatOf(int control) {
        if (TaWords.TYPE.get(control) == ParameterType.VERTEX.code()) {
            return header == null ? ParameterFormat.STRAY_VERTEX : header.vertexFormat;
        }
        ParameterType type = TaWords.TYPE.find(control).orElse(null);
        if (type == null) {
            return ParameterFormat.RESERVED_PARAMETER;
        }
        ListType list =
                binner != null ? binner.list : TaWords.LIST.find(control).orElse(ListType.OPAQUE);
        return switch (type) {
            case POLYGON -> list.isModifier() ? ParameterFormat.MODIFIER_HEADER : ParameterFormat.ofPolygon(control);
            case SPRITE -> ParameterFormat.SPRITE_HEADER;
            case USER_CLIP -> ParameterFormat.USER_CLIP;
            case OBJECT_LIST_SET -> ParameterFormat.OBJECT_LIST_SET;
            default -> ParameterFormat.END_OF_LIST;
        };
    }

    void execute(ParameterFormat format, int[] parameter) {
        if (stopCause != null) {
            return;
        }
        time.input(format.words());
        if (header != null && binner != null && format == header.vertexFormat) {
            vertex(header, binner, parameter);
        } else {
            command(format, parameter);
        }
        if (frame.tileVisits > MAX_TILE_VISITS) {
            stopCause = "the frame has more object pointers than video memory could hold";
            faults.derail(PvrHazard.BLOCKS_FULL, input.origin(), () -> stopCause + "; the device ignores the rest");
        }
    }

    private void command(ParameterFormat format, int[] parameter) {
        switch (format) {
            case END_OF_LIST -> endList();
            case USER_CLIP -> userClip(TileBox.ofParameter(parameter));
            case OBJECT_LIST_SET -> {
                Binner list = listFor(parameter[0]);
                if (list != null) {
                    list.addPointer(parameter[1], TileBox.ofParameter(parameter), input.origin());
                }
            }
            case STRAY_VERTEX -> strayVertex(parameter);
            case RESERVED_PARAMETER -> {
                kept.locked = true;
                illegal(
                        PvrHazard.ILLEGAL_PARAMETER,
                        () -> "the control word " + Names.hex(parameter[0])
                                + " is of no known type, and stops the Tile Accelerator until SOFTRESET");
            }
            case SPRITE_HEADER -> header(Header.Kind.SPRITE, format, parameter);
            case MODIFIER_HEADER -> header(Header.Kind.MODIFIER, format, parameter);
            default -> header(Header.Kind.POLYGON, format, parameter);
        }
    }

    private void vertex(Header current, Binner list, int[] parameter) {
        boolean last = TaWords.END_OF_STRIP.isSet(parameter[0]);
        if (current.kind != Header.Kind.POLYGON) {
            wholePiece(current, list, parameter);
            insideStrip = !last && current.kind == Header.Kind.MODIFIER;
            return;
        }
        converter.polygonVertex(current, parameter, piece.words, piece.size());
        piece.addVertex(input);
        insideStrip = !last;
        if (last) {
            if (piece.vertices < 3) {
                interrupts.raiseError(HollyRegisters.ILLEGAL_PARAMETER);
                faults.report(
                        PvrHazard.STRIP_TOO_SHORT,
                        input.origin(),
                        () -> "a strip ends at its vertex " + piece.vertices);
            } else {
                store(current, list);
            }
            piece.clear();
        } else if (piece.vertices == kept.pieceVertices) {
            store(current, list);
            piece.continueStrip();
        }
    }

    private void wholePiece(Header current, Binner list, int[] parameter) {
        boolean sprite = current.kind == Header.Kind.SPRITE;
        if (sprite) {
            VertexConverter.sprite(current, parameter, piece.words, piece.size());
        } else {
            System.arraycopy(parameter, 1, piece.words, piece.size(), 9);
        }
        while (piece.vertices < (sprite ? 4 : 3)) {
            piece.addVertex(input);
        }
        store(current, list);
        piece.clear();
    }

    private void store(Header current, Binner list) {
        time.piece(current, piece, list.store(current, piece));
    }

    /** It is read as a modifier triangle is, and stored. */
    private void strayVertex(int[] parameter) {
        illegal(PvrHazard.ILLEGAL_PARAMETER, () -> "a vertex comes before any header of its list");
        Binner list = binner != null ? binner : open(ListType.OPAQUE);
        Header junk = Header.ofStrayVertex(kept.lastIsp, list.list, input.origin());
        piece.begin(junk);
        wholePiece(junk, list, parameter);
    }

    private void userClip(TileBox clip) {
        if (insideStrip) {
            // A console takes it, but a colour of 1.0 in a vertex that is too long looks just like one.
            faults.report(
                    new Suspicion(PvrHazard.PARAMETER_INSIDE_STRIP),
                    input.origin(),
                    () -> "a user clip follows a vertex without bit 28");
        } else if (binner != null && header != null) {
            binner.checks.clipChanged(header.userClip, clip, input.origin());
        }
        kept.clip = clip;
    }

    private void header(Header.Kind kind, ParameterFormat format, int[] parameter) {
        Binner list = listFor(parameter[0]);
        if (list == null || (piece.vertices > 0 && !interruptStrip(kind, list))) {
            return;
        }
        Header next = new Header(kind, parameter, list.list, input.origin());
        headerChecks.header(next, list.list);
        list.checks.clipChanged(next.userClip, kept.clip, next.origin);
        if (kind == Header.Kind.POLYGON && TaWords.SET_STRIP_LENGTH.isSet(next.control)) {
            kept.pieceVertices = TaWords.STRIP_LENGTH.decode(next.control).triangles() + 2;
        }
        kept.lastIsp = next.words[0];
        converter.takeFaceColors(format, parameter);
        piece.begin(next);
        header = next;
    }

    /** A sprite header has the piece filled up with its last vertex and stored; another header is itself lost. */
    private boolean interruptStrip(Header.Kind kind, Binner list) {
        Supplier<String> message = () -> "a header follows a vertex without bit 28";
        if (kind != Header.Kind.SPRITE || header == null) {
            illegal(PvrHazard.PARAMETER_INSIDE_STRIP, message);
            return false;
        }
        faults.derail(PvrHazard.PARAMETER_INSIDE_STRIP, input.origin(), message);
        while (piece.vertices < kept.pieceVertices) {
            piece.repeatLastVertex();
        }
        store(header, list);
        return true;
    }

    /** The open list. If there is none, the control word opens one. */
    private @Nullable Binner listFor(int control) {
        if (binner != null) {
            return binner;
        }
        ListType list = TaWords.LIST.find(control).orElse(null);
        if (list == null) {
            illegal(PvrHazard.ILLEGAL_PARAMETER, () -> "there is no list " + TaWords.LIST.get(control));
            return null;
        }
        return open(list);
    }

    private Binner open(ListType list) {
        bufferChecks.listOpened(list, input.origin());
        frame.opened.add(list);
        frame.openList = list;
        binner = new Binner(faults, vram, interrupts, kept, frame, list);
        return binner;
    }

    private void endList() {
        if (binner == null) {
            bufferChecks.strayEnd(input.origin());
        }
        Binner ended = binner != null ? binner : open(ListType.OPAQUE);
        String name = Names.id(ended.list);
        if (insideStrip) {
            stopCause = "the " + name + " list ended after a vertex without bit 28";
            illegal(PvrHazard.STRIP_NOT_ENDED, () -> "the " + name + " list ends after a vertex without bit 28");
        }
        ended.end();
        bufferChecks.listEnded(ended.list, input.origin());
        frame.openList = null;
        frame.doneTime = time.endOfList();
        interrupts.schedule(ended.list.doneEvent(), frame.doneTime);
        binner = null;
        header = null;
    }

    private void illegal(PvrHazard rule, Supplier<String> message) {
        interrupts.raiseError(HollyRegisters.ILLEGAL_PARAMETER);
        faults.derail(rule, input.origin(), message);
    }
}
