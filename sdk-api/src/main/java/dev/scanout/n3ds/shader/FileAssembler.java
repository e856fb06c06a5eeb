package dev.scanout.n3ds.shader;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Assembles one source file, line by line. Labels and names of registers are its own; procedures are shared. */
final class FileAssembler {
    private static final Pattern LABEL = Pattern.compile("\\s*+(" + Statement.IDENTIFIER + ")\\s*+:");
    private static final Pattern LINE_MARKER =
            Pattern.compile("#\\s*+(?:line\\s++)?(\\d{1,9})(?:\\s++\"([^\"\\p{Cc}]*+)\")?[\\s\\d]*+");

    private final Linker linker;
    private final Code code;
    private final Scope scope = new Scope();
    private final Declarations declarations;
    private final Blocks blocks;
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<Linker.Reference> jumps = new ArrayList<>();
    private final List<Statement> arrayElements = new ArrayList<>();
    private @Nullable Statement openArray;
    private Place next;
    private Place entryPlace;
    private String entry = "main";
    private boolean hasStatements;
    private boolean library;

    FileAssembler(Linker linker, String name) {
        this.linker = linker;
        code = linker.code();
        declarations = new Declarations(scope, linker.vertexUniforms());
        blocks = new Blocks(linker);
        next = new Place(name, 1);
        entryPlace = next;
    }

    void assemble(String text) {
        text.lines().forEach(this::line);
        if (openArray != null) {
            throw openArray.error("this array has no .end");
        }
        blocks.requireAllClosed();
        for (Linker.Reference jump : jumps) {
            Integer address = labels.get(jump.name());
            if (address == null) {
                throw jump.place().error("this file has no label " + Names.quote(jump.name()));
            }
            code.patch(jump.place(), jump.address(), ShaderWords.TARGET, address, "the label's address");
        }
        if (hasStatements && !library) {
            linker.addShader(entryPlace, entry, declarations);
        }
    }

    private void line(String line) {
        Place place = next;
        next = new Place(place.file(), place.line() + 1);
        int comment = line.indexOf(';');
        String text = (comment < 0 ? line : line.substring(0, comment)).strip();
        if (text.startsWith("#")) {
            lineMarker(place, text);
            return;
        }
        Matcher label = LABEL.matcher(text);
        while (label.lookingAt()) {
            if (labels.putIfAbsent(label.group(1), code.size()) != null) {
                throw place.error("the label " + Names.quote(label.group(1)) + " is already defined");
            }
            label.region(label.end(), text.length());
        }
        String rest = text.substring(label.regionStart()).strip();
        if (!rest.isEmpty()) {
            hasStatements = true;
            statement(Statement.parse(place, rest));
        }
    }

    /** The C preprocessor leaves these, so that errors name the line that the user wrote. */
    private void lineMarker(Place place, String text) {
        Matcher marker = LINE_MARKER.matcher(text);
        if (!marker.matches()) {
            throw place.error("only line markers may start with #; run the C preprocessor first");
        }
        next = new Place(marker.group(2) == null ? place.file() : marker.group(2), Integer.parseInt(marker.group(1)));
    }

    private void statement(Statement at) {
        if (openArray != null) {
            continueArray(openArray, at);
            return;
        }
        if (!at.keyword().startsWith(".")) {
            instruction(at, InstructionParser.parse(at, scope));
            return;
        }
        switch (at.keyword()) {
            case ".proc" ->
                blocks.openProcedure(at.place(), at.name(at.operands(1).get(0)));
            case ".else" -> blocks.openElse(bare(at));
            case ".end" -> blocks.close(bare(at));
            case ".constfa" -> openArray = at;
            case ".entry" -> {
                entry = at.name(at.operands(1).get(0));
                entryPlace = at.place();
            }
            case ".nodvle" -> {
                bare(at);
                library = true;
            }
            case ".nopad" -> {
                bare(at);
                blocks.stopPadding();
            }
            case ".word" -> add(at, rawWord(at));
            default -> declarations.declare(at);
        }
    }

    private static Place bare(Statement at) {
        at.operands(0);
        return at.place();
    }

    private void continueArray(Statement header, Statement at) {
        Matcher array = Declarations.ARRAY.matcher(header.arguments());
        if (!array.matches()) {
            throw header.error("an array of constants starts with .constfa name[] or .constfa name[size]");
        }
        int most = RegisterFile.FLOAT.size();
        boolean sized = !array.group(2).isBlank();
        int size = sized ? header.integer("the size", array.group(2).strip(), 1, most) : most;
        if (at.keyword().equals(".end")) {
            if (!sized && arrayElements.isEmpty()) {
                throw header.error("this array has neither a size nor elements");
            }
            declarations.floatArray(header, array.group(1), arrayElements, sized ? size : arrayElements.size());
            arrayElements.clear();
            openArray = null;
        } else if (!at.keyword().equals(".constfa") || !at.beforeVector().isEmpty()) {
            throw at.error("an array of constants holds only .constfa (x, y, z, w), and ends with .end");
        } else if (arrayElements.size() == size) {
            throw at.error("the array has room for only " + size + " elements");
        } else {
            arrayElements.add(at);
        }
    }

    private static Instruction rawWord(Statement at) {
        List<String> operands = at.operands(1, 2);
        int word = at.word(operands.get(0));
        if (operands.size() == 1) {
            return Instruction.of(word);
        }
        if (Code.descriptorField(word).isEmpty()) {
            throw at.error(Names.hex(word) + " is not an instruction that has a descriptor");
        }
        return new Instruction(word, at.word(operands.get(1)), -1, "");
    }

    private void instruction(Statement at, Instruction instruction) {
        Opcode opcode = Opcode.of(instruction.word()).orElseThrow();
        Linker.Reference reference = new Linker.Reference(at.place(), code.size(), instruction.target());
        if (opcode == Opcode.SETEMIT) {
            declarations.markGeometry();
        }
        add(at, instruction);
        switch (opcode) {
            case IFC, IFU, LOOP -> blocks.openAfter(at.place(), opcode);
            case CALL, CALLC, CALLU -> linker.addCall(reference);
            case JMPC, JMPU -> jumps.add(reference);
            default -> {}
        }
    }

    private void add(Statement at, Instruction instruction) {
        if (blocks.isEmpty()) {
            throw at.error("an instruction must be inside a .proc");
        }
        if (code.size() >= Code.VERTEX_WORDS && !declarations.isGeometry() && !library) {
            throw at.error("vertex shaders must lie in the first " + Code.VERTEX_WORDS
                    + " instructions; put geometry shaders last");
        }
        code.add(at.place(), instruction);
    }
}
