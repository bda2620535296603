package io.harqline.harq;

/** A configuration that the standard does not allow. The message names the field, the cause and the clause. */
public final class ConfigException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String clause;

    ConfigException(String field, String problem, String clause) {
        super(field + ": " + problem + " (" + clause + ")");
        this.field = field;
        this.clause = clause;
    }

    /** Returns the field as a trace names it, such as {@code n3} or {@code cells[1].tm}. */
    public String field() {
        return field;
    }

    /** Returns the specification and the place in it, such as {@code TS 36.213 10.1.4}. */
    public String clause() {
        return clause;
    }
}
