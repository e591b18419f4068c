package org.trialstream.plan;

import java.util.Locale;
import org.trialstream.plan.binding.Inline;
import org.trialstream.plan.binding.InvalidSetting;

/** A variable of a domain, written {@code DM.SEX}. */
@Inline
public record Variable(String qualifiedName) {
    public Variable {
        qualifiedName = qualifiedName.toUpperCase(Locale.ROOT);
        InvalidSetting.require(
                qualifiedName.matches("[A-Z][A-Z0-9]*\\.[A-Z_][A-Z0-9_]*"),
                "",
                "'" + qualifiedName + "' must name a domain and a variable, such as DM.SEX");
    }

    /** A supplemental qualifier is read from its parent, into which it is merged. */
    public String domain() {
        return qualifiedName.substring(qualifiedName.startsWith("SUPP") ? 4 : 0, qualifiedName.indexOf('.'));
    }

    public String name() {
        return qualifiedName.substring(qualifiedName.indexOf('.') + 1);
    }

    @Override
    public String toString() {
        return qualifiedName;
    }
}
