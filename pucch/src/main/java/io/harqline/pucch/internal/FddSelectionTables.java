package io.harqline.pucch.internal;

/** The channel selection tables of TS 36.213 10.1.2.2.1, in the notation of {@link SelectionTable}. */
public final class FddSelectionTables {
    /** A = 2. */
    public static final SelectionTable A2 = new SelectionTable("10.1.2.2.1-3", """
            A  A  -> 1 11
            A  ND -> 0 11
            ND A  -> 1 00
            N  ND -> 0 00
            D  ND -> -
            """);

    /** A = 3. */
    public static final SelectionTable A3 = new SelectionTable("10.1.2.2.1-4", """
            A  A  A  -> 1 11
            A  ND A  -> 1 10
            ND A  A  -> 1 01
            ND ND A  -> 2 11
            A  A  ND -> 0 11
            A  ND ND -> 0 10
            ND A  ND -> 0 01
            ND ND N  -> 2 00
            N  ND D  -> 0 00
            ND N  D  -> 0 00
            D  D  D  -> -
            """);

    /** A = 4. */
    public static final SelectionTable A4 = new SelectionTable("10.1.2.2.1-5", """
            A  A  A  A  -> 1 11
            A  ND A  A  -> 2 01
            ND A  A  A  -> 1 01
            ND ND A  A  -> 3 11
            A  A  A  ND -> 1 10
            A  ND A  ND -> 2 00
            ND A  A  ND -> 1 00
            ND ND A  ND -> 3 10
            A  A  ND A  -> 2 11
            A  ND ND A  -> 2 10
            ND A  ND A  -> 3 01
            ND ND ND A  -> 3 00
            A  A  ND ND -> 0 11
            A  ND ND ND -> 0 10
            ND A  ND ND -> 0 01
            ND N  ND ND -> 0 00
            N  ND ND ND -> 0 00
            D  D  ND ND -> -
            """);

    private FddSelectionTables() {}
}
