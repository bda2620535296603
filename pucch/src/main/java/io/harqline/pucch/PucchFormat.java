package io.harqline.pucch;

/** The PUCCH formats of Release 11 (TS 36.211 Table 5.4-1). */
public enum PucchFormat {
    /** A positive SR alone. */
    F1("1"),
    /** One HARQ-ACK bit. */
    F1A("1a"),
    /** Two HARQ-ACK bits. */
    F1B("1b"),
    /** CSI; with the extended prefix also CSI and HARQ-ACK, coded jointly. */
    F2("2"),
    /** CSI and one HARQ-ACK bit, normal prefix only. */
    F2A("2a"),
    /** CSI and two HARQ-ACK bits, normal prefix only. */
    F2B("2b"),
    /** Up to 22 bits of HARQ-ACK, SR and CSI. */
    F3("3");

    private final String label;

    PucchFormat(String label) {
        this.label = label;
    }

    /** Returns the name that the standard uses, such as {@code 1a}. */
    public String label() {
        return label;
    }
}
