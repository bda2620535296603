package io.harqline.harq.internal.config;

import io.harqline.harq.ConfigException;

/** What a check finds. The builder turns it into the public {@link ConfigException}. */
public final class IllegalConfig extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final String field;
    public final String problem;
    public final String clause;

    IllegalConfig(String field, String problem, String clause) {
        super(problem, null, false, false);
        this.field = field;
        this.problem = problem;
        this.clause = clause;
    }
}
