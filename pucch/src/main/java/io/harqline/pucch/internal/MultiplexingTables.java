package io.harqline.pucch.internal;

/** The tables of TS 36.213 10.1.3.1 for one TDD cell, in the notation of {@link SelectionTable}. */
public final class MultiplexingTables {
    /** Multiplexing, M = 2. */
    public static final SelectionTable MULTIPLEXING_M2 = new SelectionTable("10.1.3-2", """
            A  A  -> 1 11
            A  ND -> 0 01
            ND A  -> 1 00
            ND N  -> 1 10
            N  D  -> 0 10
            D  D  -> -
            """);

    /** Multiplexing, M = 3. */
    public static final SelectionTable MULTIPLEXING_M3 = new SelectionTable("10.1.3-3", """
            A  A  A  -> 2 11
            A  A  ND -> 1 11
            A  ND A  -> 0 11
            A  ND ND -> 0 01
            ND A  A  -> 2 10
            ND A  ND -> 1 00
            ND ND A  -> 2 00
            D  D  N  -> 2 01
            D  N  ND -> 1 10
            N  ND ND -> 0 10
            D  D  D  -> -
            """);

    /** Multiplexing, M = 4. */
    public static final SelectionTable MULTIPLEXING_M4 = new SelectionTable("10.1.3-4", """
            A  A  A  A  -> 1 11
            A  A  A  ND -> 1 10
            ND ND N  D  -> 2 11
            A  A  ND A  -> 1 10
            N  D  D  D  -> 0 10
            A  A  ND ND -> 1 10
            A  ND A  A  -> 3 01
            ND ND ND N  -> 3 11
            A  ND A  ND -> 2 01
            A  ND ND A  -> 0 01
            A  ND ND ND -> 0 11
            ND A  A  A  -> 3 01
            ND N  D  D  -> 1 00
            ND A  A  ND -> 2 10
            ND A  ND A  -> 3 10
            ND A  ND ND -> 1 01
            ND ND A  A  -> 3 01
            ND ND A  ND -> 2 00
            ND ND ND A  -> 3 00
            D  D  D  D  -> -
            """);

    /** Channel selection, M = 2. */
    public static final SelectionTable SELECTION_M2 = new SelectionTable("10.1.3-5", """
            A  A  -> 1 10
            A  ND -> 0 11
            ND A  -> 1 01
            N  ND -> 0 00
            D  ND -> -
            """);

    /** Channel selection, M = 3. */
    public static final SelectionTable SELECTION_M3 = new SelectionTable("10.1.3-6", """
            A  A  A  -> 2 11
            A  A  ND -> 1 10
            A  ND A  -> 2 10
            A  ND ND -> 0 11
            ND A  A  -> 2 01
            ND A  ND -> 1 01
            ND ND A  -> 2 00
            N  ND ND -> 0 00
            D  ND ND -> -
            """);

    /** Channel selection, M = 4. */
    public static final SelectionTable SELECTION_M4 = new SelectionTable("10.1.3-7", """
            A  A  A  A  -> 1 11
            A  A  A  ND -> 2 11
            A  A  ND A  -> 0 10
            A  A  ND ND -> 1 10
            A  ND A  A  -> 3 11
            A  ND A  ND -> 2 10
            A  ND ND A  -> 0 01
            A  ND ND ND -> 0 11
            ND A  A  A  -> 1 00
            ND A  A  ND -> 2 01
            ND A  ND A  -> 3 10
            ND A  ND ND -> 1 01
            ND ND A  A  -> 3 01
            ND ND A  ND -> 2 00
            ND ND ND A  -> 3 00
            N  ND ND ND -> 0 00
            D  ND ND ND -> -
            """);

    private MultiplexingTables() {}
}
