package io.harqline.pucch.internal;

/** The tables of TS 36.213 10.1.3.2 for two TDD cells, in the notation of {@link SelectionTable}. */
public final class TddSelectionTables {
    /** A = 2. */
    public static final SelectionTable A2 = new SelectionTable("10.1.3.2-1", """
            A  A  -> 1 10
            A  ND -> 0 11
            ND A  -> 1 01
            N  ND -> 0 00
            D  ND -> -
            """);

    /** A = 3. */
    public static final SelectionTable A3 = new SelectionTable("10.1.3.2-2", """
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

    /** A = 4. */
    public static final SelectionTable A4 = new SelectionTable("10.1.3.2-3", """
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

    /** M = 3: the primary cell, then the secondary. */
    public static final SelectionTable M3 = new SelectionTable("10.1.3.2-5", """
            A  A  A  | A  A  A  -> 1 11 / 1111
            A  A  ND | A  A  A  -> 1 00 / 1011
            A  ND x  | A  A  A  -> 3 11 / 0111
            ND x  x  | A  A  A  -> 3 01 / 0011
            A  A  A  | A  A  ND -> 0 10 / 1110
            A  A  ND | A  A  ND -> 3 10 / 1010
            A  ND x  | A  A  ND -> 0 01 / 0110
            ND x  x  | A  A  ND -> 3 00 / 0010
            A  A  A  | A  ND x  -> 2 11 / 1101
            A  A  ND | A  ND x  -> 2 01 / 1001
            A  ND x  | A  ND x  -> 2 10 / 0101
            ND x  x  | A  ND x  -> 2 00 / 0001
            A  A  A  | ND x  x  -> 1 10 / 1100
            A  A  ND | ND x  x  -> 1 01 / 1000
            A  ND x  | ND x  x  -> 0 11 / 0100
            N  x  x  | ND x  x  -> 0 00 / 0000
            D  x  x  | ND x  x  -> -    / 0000
            """);

    /** M = 4: the primary cell, then the secondary. */
    public static final SelectionTable M4 = new SelectionTable("10.1.3.2-6", """
            A  A  A  ND             | A  A  A  ND             -> 1 11 / 1111
            A  A  ND x              | A  A  A  ND             -> 1 00 / 1011
            A  D  D  D              | A  A  A  ND             -> 3 11 / 0111
            A  A  A  A              | A  A  A  ND             -> 3 11 / 0111
            ND x  x  x              | A  A  A  ND             -> 3 01 / 0011
            A  ND x  x  but A D D D | A  A  A  ND             -> 3 01 / 0011
            A  A  A  ND             | A  A  ND x              -> 0 10 / 1110
            A  A  ND x              | A  A  ND x              -> 3 10 / 1010
            A  D  D  D              | A  A  ND x              -> 0 01 / 0110
            A  A  A  A              | A  A  ND x              -> 0 01 / 0110
            ND x  x  x              | A  A  ND x              -> 3 00 / 0010
            A  ND x  x  but A D D D | A  A  ND x              -> 3 00 / 0010
            A  A  A  ND             | A  D  D  D              -> 2 11 / 1101
            A  A  A  ND             | A  A  A  A              -> 2 11 / 1101
            A  A  ND x              | A  D  D  D              -> 2 01 / 1001
            A  A  ND x              | A  A  A  A              -> 2 01 / 1001
            A  D  D  D              | A  D  D  D              -> 2 10 / 0101
            A  D  D  D              | A  A  A  A              -> 2 10 / 0101
            A  A  A  A              | A  D  D  D              -> 2 10 / 0101
            A  A  A  A              | A  A  A  A              -> 2 10 / 0101
            ND x  x  x              | A  D  D  D              -> 2 00 / 0001
            ND x  x  x              | A  A  A  A              -> 2 00 / 0001
            A  ND x  x  but A D D D | A  D  D  D              -> 2 00 / 0001
            A  ND x  x  but A D D D | A  A  A  A              -> 2 00 / 0001
            A  A  A  ND             | ND x  x  x              -> 1 10 / 1100
            A  A  A  ND             | A  ND x  x  but A D D D -> 1 10 / 1100
            A  A  ND x              | ND x  x  x              -> 1 01 / 1000
            A  A  ND x              | A  ND x  x  but A D D D -> 1 01 / 1000
            A  D  D  D              | ND x  x  x              -> 0 11 / 0100
            A  D  D  D              | A  ND x  x  but A D D D -> 0 11 / 0100
            A  A  A  A              | ND x  x  x              -> 0 11 / 0100
            A  A  A  A              | A  ND x  x  but A D D D -> 0 11 / 0100
            N  x  x  x              | ND x  x  x              -> 0 00 / 0000
            N  x  x  x              | A  ND x  x  but A D D D -> 0 00 / 0000
            A  ND x  x  but A D D D | ND x  x  x              -> 0 00 / 0000
            A  ND x  x  but A D D D | A  ND x  x  but A D D D -> 0 00 / 0000
            D  x  x  x              | ND x  x  x              -> -    / 0000
            D  x  x  x              | A  ND x  x  but A D D D -> -    / 0000
            """);

    private TddSelectionTables() {}
}
