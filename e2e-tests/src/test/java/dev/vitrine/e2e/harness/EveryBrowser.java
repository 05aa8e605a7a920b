package dev.vitrine.e2e.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Runs a test in WebKit and Firefox as well as in Chromium. There it is skipped at the point where
 * it asks for what only Playwright can do, such as {@link ViewerPage#page}.
 */
@Tag("every-browser")
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface EveryBrowser {}
