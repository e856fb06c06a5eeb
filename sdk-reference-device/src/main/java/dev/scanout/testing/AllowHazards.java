package dev.scanout.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the hazards that do not fail a test, or the tests of a class, under {@link ScanoutExtension}. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface AllowHazards {
    /** Their rules' ids. */
    String[] value();
}
