package org.trialstream.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** For a factory or a set-up that reads {@link SharedFiles}: Maven would not count a skip from inside either. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(value = "org.trialstream.testkit.SharedFiles#areExpected", disabledReason = "../shared is absent")
public @interface NeedsSharedFiles {}
