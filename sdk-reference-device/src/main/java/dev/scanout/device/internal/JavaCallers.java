package dev.scanout.device.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The user's own calls on the Java stack at some moment. Taking the stack is quick; its names are found when asked. */
final class JavaCallers implements Supplier<List<String>> {
    private static final int MAX_CALLERS = 8;

    private final Throwable stack = new Throwable();

    @Override
    public List<String> get() {
        List<String> callers = new ArrayList<>();
        for (StackTraceElement frame : stack.getStackTrace()) {
            String type = frame.getClassName();
            if (isLauncher(type) || callers.size() == MAX_CALLERS) {
                break;
            }
            if (!isLibrary(type)) {
                callers.add(describe(frame));
            }
        }
        return List.copyOf(callers);
    }

    /** What lies beyond these is not the program that drew: a replay, the CLI, or a test framework. */
    private static boolean isLauncher(String type) {
        return type.equals("dev.scanout.trace.Trace")
                || startsWithAny(type, "dev.scanout.cli.", "java.lang.reflect.", "org.junit.", "net.jqwik.");
    }

    private static boolean isLibrary(String type) {
        return startsWithAny(type, "dev.scanout.", "java.", "jdk.", "sun.", "com.google.common.")
                && !type.startsWith("dev.scanout.samples.");
    }

    private static boolean startsWithAny(String type, String... prefixes) {
        return Stream.of(prefixes).anyMatch(type::startsWith);
    }

    /** As in a stack trace, which an IDE makes a link. */
    private static String describe(StackTraceElement frame) {
        String method = frame.getClassName() + "." + frame.getMethodName();
        return frame.getFileName() == null || frame.getLineNumber() < 0
                ? method
                : method + "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
    }
}
