package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Board;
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
    final InputChecks checks;
    private final Board board;
    private final Vram vram;
    private final Interrupts interrupts;
    private final VertexConverter converter;
    private final InputPort input;
    private final Piece piece = new Piece();
    private @Nullable Binner binner;
    private @Nullable Header header;
    private TileBox clip;
    private int pieceVertices = 3;
    private boolean insideStrip;
    private @Nullable String stopCause;

    Pass(Board board, Vram vram, Interrupts interrupts, VertexConverter converter, InputPort input, BinnedFrame frame) {
        this.board = board;
        this.vram = vram;
        this.interrupts = interrupts;
        this.converter = converter;
        this.input = input;
        this.frame = frame;
        clip = new TileBox(0, 0, frame.across - 1, frame.down - 1);
        checks = new InputChecks(board, frame);
        checks.buffers();
    }

    /** Why all input is ignored, if it is. */
    @Nullable
    String stopCause() {
        return stopCause;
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
        if (header != null && binner != null && format == header.vertexFormat) {
            vertex(header, binner, parameter);
        } else {
            command(format, parameter);
        }
        if (frame.tileVisits > MAX_TILE_VISITS) {
            stopCause = "the frame has more object pointers than video memory could hold";
            board.report(PvrHazard.BLOCKS_FULL, input.origin(), () -> stopCause + "; the device ignores the rest");
        }
    }

    private void command(ParameterFormat format, int[] parameter) {
        switch (format) {
            case END_OF_LIST -> endList();
            case USER_CLIP -> {
                if (insideStrip) {
                    illegal(PvrHazard.PARAMETER_INSIDE_STRIP, () -> "a user clip follows a vertex without bit 28");
                }
                clip = TileBox.ofParameter(parameter);
            }
            case OBJECT_LIST_SET -> objectListSet(parameter);
            case STRAY_VERTEX ->
                illegal(PvrHazard.ILLEGAL_PARAMETER, () -> "a vertex comes before any header of its list");
            case RESERVED_PARAMETER ->
                illegal(
                        PvrHazard.ILLEGAL_PARAMETER,
                        () -> "the control word " + Names.hex(parameter[0]) + " is of no known type");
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
        addVertex(current, true);
        insideStrip = !last;
        if (last) {
            if (piece.vertices < 3) {
                illegal(PvrHazard.STRIP_TOO_SHORT, () -> "a strip ends at its vertex " + piece.vertices);
            } else {
                list.store(current, piece, clip);
            }
            piece.clear();
        } else if (piece.vertices == pieceVertices) {
            list.store(current, piece, clip);
            piece.continueStrip();
        }
    }

    private void wholePiece(Header current, Binner list, int[] parameter) {
        if (current.kind == Header.Kind.SPRITE) {
            VertexConverter.sprite(current, parameter, piece.words, piece.size());
        } else {
            System.arraycopy(parameter, 1, piece.words, piece.size(), 9);
            checks.modifierTriangle(current);
        }
        for (int corner = 0; corner < 3; corner++) {
            addVertex(current, true);
        }
        if (current.kind == Header.Kind.SPRITE) {
            addVertex(current, false);
        }
        list.store(current, piece, clip);
        piece.clear();
    }

    private void addVertex(Header current, boolean hasDepth) {
        float x = Float.intBitsToFloat(piece.words[piece.size()]);
        float y = Float.intBitsToFloat(piece.words[piece.size() + 1]);
        float z = hasDepth ? Float.intBitsToFloat(piece.words[piece.size() + 2]) : Float.MAX_VALUE;
        if (!InputChecks.isSound(x, y, z)) {
            checks.unsoundVertex(x, y, z, input.origin());
        } else if (z < frame.farthestZ && current.hiddenByBackground) {
            frame.farthestZ = z;
            frame.farthestDraw = current.origin;
        }
        piece.addVertex();
    }

    private void header(Header.Kind kind, ParameterFormat format, int[] parameter) {
        Binner list = listFor(parameter[0]);
        if (list == null || (piece.vertices > 0 && !interruptStrip(kind, list))) {
            return;
        }
        Header next = new Header(kind, parameter, list.list, input.origin());
        checks.header(next, list.list);
        if (header != null) {
            list.changeHeader(header, next, clip);
        }
        if (kind == Header.Kind.POLYGON && TaWords.SET_STRIP_LENGTH.isSet(next.control)) {
            pieceVertices = TaWords.STRIP_LENGTH.decode(next.control).triangles() + 2;
        }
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
        board.report(PvrHazard.PARAMETER_INSIDE_STRIP, input.origin(), message);
        while (piece.vertices < pieceVertices) {
            piece.repeatLastVertex();
        }
        list.store(header, piece, clip);
        return true;
    }

    private void objectListSet(int[] parameter) {
        Origin origin = input.origin();
        board.report(PvrHazard.UNVERIFIED, origin, () -> "no hardware test covers the object list set parameter");
        Binner list = listFor(parameter[0]);
        if (list != null) {
            list.addPointer(parameter[1], TileBox.ofParameter(parameter), origin);
        }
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
        checks.listOpened(list, input.origin());
        frame.opened.add(list);
        frame.openList = list;
        binner = new Binner(board, vram, interrupts, frame, list);
        return binner;
    }

    private void endList() {
        if (binner == null) {
            return;
        }
        ListType list = binner.list;
        if (insideStrip) {
            stopCause = "the " + Names.id(list) + " list ended after a vertex without bit 28";
            illegal(
                    PvrHazard.STRIP_NOT_ENDED,
                    () -> "the " + Names.id(list) + " list ends after a vertex without bit 28");
        }
        checks.listEnded();
        frame.openList = null;
        frame.doneTime = input.doneTime();
        interrupts.schedule(list.doneEvent(), frame.doneTime);
        binner = null;
        header = null;
    }

    private void illegal(PvrHazard rule, Supplier<String> message) {
        interrupts.raiseError(HollyRegisters.ILLEGAL_PARAMETER);
        board.report(rule, input.origin(), message);
    }
}
