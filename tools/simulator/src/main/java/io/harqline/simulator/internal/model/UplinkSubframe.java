package io.harqline.simulator.internal.model;

import io.harqline.harq.internal.event.Limits;
import java.util.Arrays;

/** What the eNB arranged for one uplink subframe, and which PUSCHs then came. Sets of cells have a bit for each. */
public final class UplinkSubframe {
    public static final int NO_CELL = CellMoves.GONE;

    /** By cell, which transmission of its block the PUSCH is, from 1; 0 if none is expected. */
    public final byte[] transmission = new byte[Limits.MAX_CELLS];

    public int grantedWithDai;
    /** The DAI of those grants, which must be the same in all (7.3.2.1). */
    public int dai;

    public int csiRequestCell = NO_CELL;
    public int heard;

    public void move(CellMoves moves) {
        byte[] before = transmission.clone();
        for (int cell = 0; cell < transmission.length; cell++) {
            transmission[cell] = moves.origin(cell) == CellMoves.GONE ? 0 : before[moves.origin(cell)];
        }
        grantedWithDai = moves.move(grantedWithDai);
        csiRequestCell = csiRequestCell == NO_CELL ? NO_CELL : moves.position(csiRequestCell);
        heard = moves.move(heard);
    }

    public void clear() {
        Arrays.fill(transmission, (byte) 0);
        grantedWithDai = 0;
        dai = 0;
        csiRequestCell = NO_CELL;
        heard = 0;
    }

    public boolean wasHeard(int cell) {
        return (heard >> cell & 1) != 0;
    }

    /** Returns the cell whose PUSCH holds the control information (10.1). Some PUSCH must have been heard. */
    public int carrier() {
        return csiRequestCell != NO_CELL && wasHeard(csiRequestCell)
                ? csiRequestCell
                : Integer.numberOfTrailingZeros(heard);
    }

    /** Returns the DAI of that PUSCH's grant, or 0 if it had none. */
    public int carrierDai() {
        return (grantedWithDai >> carrier() & 1) != 0 ? dai : 0;
    }
}
