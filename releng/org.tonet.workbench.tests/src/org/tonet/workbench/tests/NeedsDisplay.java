package org.tonet.workbench.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Skips tests where no window can open. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(
    named = "DISPLAY",
    matches = ".*",
    disabledReason = "The workbench needs a display. Try xvfb-run.")
@interface NeedsDisplay {}
