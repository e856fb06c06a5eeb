package dev.scanout.docs;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs a page's classes in a process of its own, so that the files they write land in a scratch folder. */
public final class ExampleRunner {
    private ExampleRunner() {}

    public static void main(String[] classNames) throws ReflectiveOperationException {
        for (String name : classNames) {
            Class<?> example = Class.forName(name);
            Method main = Arrays.stream(example.getDeclaredMethods())
                    .filter(method -> method.getName().equals("main"))
                    .findAny()
                    .orElse(null);
            if (main == null) {
                runTests(example);
            } else {
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
            }
        }
    }

    private static void runTests(Class<?> example) {
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(example))
                                .build(),
                        results);
        if (results.getSummary().getTotalFailureCount() > 0) {
            StringWriter report = new StringWriter();
            results.getSummary().printFailuresTo(new PrintWriter(report));
            throw new AssertionError(report.toString());
        }
    }
}
