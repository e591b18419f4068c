package org.trialstream.plan.exposure;

/** A pharmacokinetic parameter. In its unit, C stands for the unit of concentration and D for that of the dose. */
public enum PkParameter {
    CMAX("Cmax", "C"),
    TMAX("Tmax", "h"),
    CTROUGH("Ctrough", "C"),
    CMIN("Cmin", "C"),
    CAVG("Cav", "C"),
    CLST("Clast", "C"),
    TLST("Tlast", "h"),
    AUCLST("AUClast", "h*C"),
    AUCTAU("AUCtau", "h*C"),
    AUCIFO("AUCinf from observed Clast", "h*C"),
    AUCIFP("AUCinf from predicted Clast", "h*C"),
    AUCPE("AUCinf extrapolated", "%"),
    LAMZ("Terminal rate constant", "/h"),
    LAMZNPT("Points in the terminal fit", ""),
    R2ADJ("Adjusted R-squared of the terminal fit", ""),
    LAMZHL("Half-life", "h"),
    MRT("Mean residence time", "h"),
    CL("Clearance", "L/h"),
    VZ("Terminal volume of distribution", "L"),
    VSS("Volume of distribution at steady state", "L"),
    ARAUC("Accumulation ratio", ""),
    CMAXD("Dose-normalized Cmax", "C per D"),
    CTROUGHD("Dose-normalized Ctrough", "C per D"),
    AUCLSTD("Dose-normalized AUClast", "h*C per D"),
    AUCTAUD("Dose-normalized AUCtau", "h*C per D");

    private final String label;
    private final String unit;

    PkParameter(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit(String concentration, String dose) {
        return unit.endsWith(" per D")
                ? unit.replace(" per D", "").replace("C", concentration) + " per " + dose
                : unit.replace("C", concentration);
    }
}
