package io.harqline.pucch;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What the PUCCH resource elements need to know of the primary cell, under the names of TS 36.331. It is immutable,
 * and any number of threads and UEs may share it.
 */
public final class PucchConfig {
    final int ulBandwidth;
    final int physCellId;
    final boolean extendedPrefix;
    final int deltaPucchShift;
    final int nRbCqi;
    final int nCsAn;
    final CellHopping hopping;

    private PucchConfig(Builder builder) {
        ulBandwidth = checked("ul-Bandwidth", builder.ulBandwidth, 6, 110, "TS 36.211 5.2.1");
        physCellId = checked("physCellId", builder.physCellId, 0, 503, "TS 36.211 6.11");
        deltaPucchShift = checked("deltaPUCCH-Shift", builder.deltaPucchShift, 1, 3, "TS 36.331 6.3.2");
        nRbCqi = checked("nRB-CQI", builder.nRbCqi, 0, 98, "TS 36.331 6.3.2");
        nCsAn = checked("nCS-AN", builder.nCsAn, 0, 7, "TS 36.331 6.3.2");
        if (nCsAn % deltaPucchShift != 0) {
            throw new IllegalArgumentException("nCS-AN is " + nCsAn + ", but must be a multiple of deltaPUCCH-Shift, "
                    + "which is " + deltaPucchShift + " (TS 36.211 5.4)");
        }
        extendedPrefix = builder.cyclicPrefix == CyclicPrefix.EXTENDED;
        int hoppingId = builder.nPucchIdentity == null
                ? physCellId
                : checked("nPUCCH-Identity", builder.nPucchIdentity, 0, 503, "TS 36.211 5.5.1.5");
        hopping = new CellHopping(hoppingId, symbolsPerSlot(), builder.groupHoppingEnabled);
    }

    /** Returns a builder with the normal prefix, no group hopping, and none of the five numbers set. */
    public static Builder builder() {
        return new Builder();
    }

    int symbolsPerSlot() {
        return extendedPrefix ? 6 : 7;
    }

    private static int checked(String field, @Nullable Integer value, int min, int max, String clause) {
        if (value == null || value < min || value > max) {
            throw new IllegalArgumentException(field + " is " + (value == null ? "not set" : value) + ", but must be "
                    + min + " to " + max + " (" + clause + ")");
        }
        return value;
    }

    /** Collects the fields, on one thread at a time. {@link #build} checks them. */
    public static final class Builder {
        private @Nullable Integer ulBandwidth;
        private @Nullable Integer physCellId;
        private @Nullable Integer nPucchIdentity;
        private @Nullable Integer deltaPucchShift;
        private @Nullable Integer nRbCqi;
        private @Nullable Integer nCsAn;
        private CyclicPrefix cyclicPrefix = CyclicPrefix.NORMAL;
        private boolean groupHoppingEnabled;

        private Builder() {}

        /** Sets ul-Bandwidth, N(UL,RB): 6 to 110 resource blocks. */
        public Builder ulBandwidth(int resourceBlocks) {
            ulBandwidth = resourceBlocks;
            return this;
        }

        /** Sets physCellId, N(cell,ID): 0 to 503. */
        public Builder physCellId(int identity) {
            physCellId = identity;
            return this;
        }

        /**
         * Sets nPUCCH-Identity-r11, the virtual cell identity: 0 to 503. It takes the place of physCellId in the base
         * sequences and the cyclic shift hopping, but not in the scrambling (TS 36.211 5.4, 5.5.1.5).
         */
        public Builder nPucchIdentity(int identity) {
            nPucchIdentity = identity;
            return this;
        }

        /** Sets ul-CyclicPrefixLength. */
        public Builder cyclicPrefix(CyclicPrefix prefix) {
            cyclicPrefix = requireNonNull(prefix, "cyclicPrefix");
            return this;
        }

        /** Sets deltaPUCCH-Shift: 1, 2 or 3 cyclic shifts, for ds1, ds2 and ds3. */
        public Builder deltaPucchShift(int shifts) {
            deltaPucchShift = shifts;
            return this;
        }

        /** Sets nRB-CQI, N(2,RB): the 0 to 98 resource blocks that come before those of formats 1, 1a and 1b. */
        public Builder nRbCqi(int resourceBlocks) {
            nRbCqi = resourceBlocks;
            return this;
        }

        /**
         * Sets nCS-AN, N(1,cs): the cyclic shifts that formats 1, 1a and 1b have in the mixed block. It is 0 to 7 and
         * a multiple of deltaPUCCH-Shift; with 0 there is no mixed block.
         */
        public Builder nCsAn(int shifts) {
            nCsAn = shifts;
            return this;
        }

        /** Sets groupHoppingEnabled of UL-ReferenceSignalsPUSCH, which holds for PUCCH too (TS 36.211 5.5.1.3). */
        public Builder groupHoppingEnabled(boolean enabled) {
            groupHoppingEnabled = enabled;
            return this;
        }

        /**
         * Checks the fields and computes the cell's hopping patterns.
         *
         * @throws IllegalArgumentException naming a field that is not set or not legal, and its clause
         */
        public PucchConfig build() {
            return new PucchConfig(this);
        }
    }
}
