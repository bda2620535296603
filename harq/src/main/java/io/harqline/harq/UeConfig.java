package io.harqline.harq;

import io.harqline.harq.internal.PlanHolder;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.config.IllegalConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The RRC configuration that HARQ-ACK depends on, with the names of TS 36.331. Immutable and checked whole, so that any
 * thread may use it and many UEs may share it. Building one allocates; applying it does not. A list that is not
 * configured is empty, and a resource that is not is empty too.
 */
public final class UeConfig extends PlanHolder {
    private final CyclicPrefix cyclicPrefix;
    private final List<CellConfig> cells;
    private final AckMode ackMode;
    private final int n1PucchAn;
    private final List<Integer> persistentList;
    private final List<Integer> persistentListP1;
    private final List<List<Integer>> csLists;
    private final List<Integer> csListP1;
    private final List<Integer> n3List;
    private final List<Integer> n3ListP1;
    private final boolean twoAntennaPorts;
    private final OptionalInt srResource;
    private final OptionalInt srResourceP1;
    private final int srConfigIndex;
    private final OptionalInt cqiResource;
    private final OptionalInt cqiResourceP1;
    private final boolean simultaneousAckNackAndCqi;
    private final boolean simultaneousAckNackAndCqiFormat3;
    private final boolean simultaneousPucchPusch;
    private final int repetitionFactor;
    private final OptionalInt repetitionResource;
    private final OptionalInt repetitionResourceP1;

    private final List<EpdcchSetConfig> epdcchSets;
    private final Optional<MeasGapConfig> measGap;
    private final Optional<SrsConfig> srs;
    private final Optional<PowerControlConfig> powerControl;

    private UeConfig(Builder builder) {
        cyclicPrefix = builder.cyclicPrefix;
        cells = List.copyOf(builder.cells);
        ackMode = builder.ackMode;
        n1PucchAn = builder.n1PucchAn.orElseThrow(
                () -> new ConfigException("n1PucchAn", "is needed", "TS 36.331 PUCCH-ConfigCommon"));
        persistentList = builder.persistentList;
        persistentListP1 = builder.persistentListP1;
        csLists = List.copyOf(builder.csLists);
        csListP1 = builder.csListP1;
        n3List = builder.n3List;
        n3ListP1 = builder.n3ListP1;
        twoAntennaPorts = builder.twoAntennaPorts;
        srResource = builder.srResource;
        srResourceP1 = builder.srResourceP1;
        srConfigIndex = builder.srConfigIndex;
        cqiResource = builder.cqiResource;
        cqiResourceP1 = builder.cqiResourceP1;
        simultaneousAckNackAndCqi = builder.simultaneousAckNackAndCqi;
        simultaneousAckNackAndCqiFormat3 = builder.simultaneousAckNackAndCqiFormat3;
        simultaneousPucchPusch = builder.simultaneousPucchPusch;
        repetitionFactor = builder.repetitionFactor;
        repetitionResource = builder.repetitionResource;
        repetitionResourceP1 = builder.repetitionResourceP1;
        epdcchSets = List.copyOf(builder.epdcchSets);
        measGap = builder.measGap;
        srs = builder.srs;
        powerControl = builder.powerControl;
    }

    /** Starts a configuration with its primary cell. */
    public static Builder builder(CellConfig primaryCell) {
        return new Builder(primaryCell);
    }

    /** Returns the frame structure of the primary cell, which picks the procedure. */
    public Duplex duplex() {
        return cells.get(0).duplex();
    }

    /** Returns ul-CyclicPrefixLength. */
    public CyclicPrefix cyclicPrefix() {
        return cyclicPrefix;
    }

    /** Returns the serving cells in order of ServCellIndex, the primary first. */
    public List<CellConfig> cells() {
        return cells;
    }

    /** Returns the feedback mode. */
    public AckMode ackMode() {
        return ackMode;
    }

    /** Returns n1PUCCH-AN. */
    public int n1PucchAn() {
        return n1PucchAn;
    }

    /** Returns n1PUCCH-AN-PersistentList. */
    public List<Integer> n1PucchAnPersistentList() {
        return persistentList;
    }

    /** Returns n1PUCCH-AN-PersistentListP1-r10. */
    public List<Integer> n1PucchAnPersistentListP1() {
        return persistentListP1;
    }

    /** Returns n1PUCCH-AN-CS-List-r10: up to two lists. */
    public List<List<Integer>> n1PucchAnCsLists() {
        return csLists;
    }

    /** Returns n1PUCCH-AN-CS-ListP1-r11. */
    public List<Integer> n1PucchAnCsListP1() {
        return csListP1;
    }

    /** Returns n3PUCCH-AN-List-r10. */
    public List<Integer> n3PucchAnList() {
        return n3List;
    }

    /** Returns n3PUCCH-AN-ListP1-r10. */
    public List<Integer> n3PucchAnListP1() {
        return n3ListP1;
    }

    /** Returns twoAntennaPortActivatedPUCCH-Format1a1b-r10. */
    public boolean twoAntennaPortActivatedFormat1a1b() {
        return twoAntennaPorts;
    }

    /** Returns sr-PUCCH-ResourceIndex. */
    public OptionalInt srPucchResourceIndex() {
        return srResource;
    }

    /** Returns sr-PUCCH-ResourceIndexP1-r10. */
    public OptionalInt srPucchResourceIndexP1() {
        return srResourceP1;
    }

    /** Returns sr-ConfigIndex; 0 if SR is not configured. */
    public int srConfigIndex() {
        return srConfigIndex;
    }

    /** Returns the primary cell's cqi-PUCCH-ResourceIndex. */
    public OptionalInt cqiPucchResourceIndex() {
        return cqiResource;
    }

    /** Returns cqi-PUCCH-ResourceIndexP1-r10. */
    public OptionalInt cqiPucchResourceIndexP1() {
        return cqiResourceP1;
    }

    /** Returns simultaneousAckNackAndCQI. */
    public boolean simultaneousAckNackAndCqi() {
        return simultaneousAckNackAndCqi;
    }

    /** Returns simultaneousAckNackAndCQI-Format3-r11. */
    public boolean simultaneousAckNackAndCqiFormat3() {
        return simultaneousAckNackAndCqiFormat3;
    }

    /** Returns simultaneousPUCCH-PUSCH-r10. */
    public boolean simultaneousPucchPusch() {
        return simultaneousPucchPusch;
    }

    /** Returns the repetitionFactor of ackNackRepetition; 1 if there is no repetition. */
    public int repetitionFactor() {
        return repetitionFactor;
    }

    /** Returns n1PUCCH-AN-Rep. */
    public OptionalInt n1PucchAnRep() {
        return repetitionResource;
    }

    /** Returns n1PUCCH-AN-RepP1-r10. */
    public OptionalInt n1PucchAnRepP1() {
        return repetitionResourceP1;
    }

    /** Returns the primary cell's EPDCCH sets, by setConfigId. */
    public List<EpdcchSetConfig> epdcchSets() {
        return epdcchSets;
    }

    /** Returns measGapConfig. */
    public Optional<MeasGapConfig> measGap() {
        return measGap;
    }

    /** Returns the primary cell's SRS settings. */
    public Optional<SrsConfig> srs() {
        return srs;
    }

    /** Returns the settings of PUCCH power control. */
    public Optional<PowerControlConfig> powerControl() {
        return powerControl;
    }

    /** Collects the fields of a configuration, on one thread. Nothing is checked before {@link #build}. */
    public static final class Builder {
        private final List<CellConfig> cells = new ArrayList<>();
        private final List<List<Integer>> csLists = new ArrayList<>();
        private CyclicPrefix cyclicPrefix = CyclicPrefix.NORMAL;
        private AckMode ackMode = AckMode.SINGLE;
        private OptionalInt n1PucchAn = OptionalInt.empty();
        private List<Integer> persistentList = List.of();
        private List<Integer> persistentListP1 = List.of();
        private List<Integer> csListP1 = List.of();
        private List<Integer> n3List = List.of();
        private List<Integer> n3ListP1 = List.of();
        private boolean twoAntennaPorts;
        private OptionalInt srResource = OptionalInt.empty();
        private OptionalInt srResourceP1 = OptionalInt.empty();
        private int srConfigIndex;
        private OptionalInt cqiResource = OptionalInt.empty();
        private OptionalInt cqiResourceP1 = OptionalInt.empty();
        private boolean simultaneousAckNackAndCqi;
        private boolean simultaneousAckNackAndCqiFormat3;
        private boolean simultaneousPucchPusch;
        private int repetitionFactor = 1;
        private OptionalInt repetitionResource = OptionalInt.empty();
        private OptionalInt repetitionResourceP1 = OptionalInt.empty();

        private final List<EpdcchSetConfig> epdcchSets = new ArrayList<>();
        private Optional<MeasGapConfig> measGap = Optional.empty();
        private Optional<SrsConfig> srs = Optional.empty();
        private Optional<PowerControlConfig> powerControl = Optional.empty();

        private Builder(CellConfig primaryCell) {
            cells.add(primaryCell);
        }

        /** Adds the next secondary cell, of at most four. It may have the other frame structure, as in Release 12. */
        public Builder addSecondaryCell(CellConfig cell) {
            cells.add(cell);
            return this;
        }

        /** Sets ul-CyclicPrefixLength; normal by default. */
        public Builder cyclicPrefix(CyclicPrefix prefix) {
            cyclicPrefix = prefix;
            return this;
        }

        /** Sets the feedback mode. The default, {@link AckMode#SINGLE}, fits one FDD cell only. */
        public Builder ackMode(AckMode mode) {
            ackMode = mode;
            return this;
        }

        /** Sets n1PUCCH-AN, 0..2047, which every configuration needs. */
        public Builder n1PucchAn(int resource) {
            n1PucchAn = OptionalInt.of(resource);
            return this;
        }

        /** Sets the up to four resources for SPS feedback. */
        public Builder n1PucchAnPersistentList(int... resources) {
            persistentList = listOf(resources);
            return this;
        }

        /** Sets their counterparts on antenna port 1. */
        public Builder n1PucchAnPersistentListP1(int... resources) {
            persistentListP1 = listOf(resources);
            return this;
        }

        /** Adds one of the at most two lists, of up to four resources, for a self-scheduled secondary cell. */
        public Builder addN1PucchAnCsList(int... resources) {
            csLists.add(listOf(resources));
            return this;
        }

        /** Sets the two to four resources of channel selection on antenna port 1, and so turns that port on. */
        public Builder n1PucchAnCsListP1(int... resources) {
            csListP1 = listOf(resources);
            return this;
        }

        /** Sets the up to four format 3 resources, 0..549. */
        public Builder n3PucchAnList(int... resources) {
            n3List = listOf(resources);
            return this;
        }

        /** Sets their counterparts on antenna port 1, and so turns that port on for format 3. */
        public Builder n3PucchAnListP1(int... resources) {
            n3ListP1 = listOf(resources);
            return this;
        }

        /** Sets whether formats 1a and 1b use two antenna ports. */
        public Builder twoAntennaPortActivatedFormat1a1b(boolean activated) {
            twoAntennaPorts = activated;
            return this;
        }

        /** Sets sr-PUCCH-ResourceIndex, 0..2047, and sr-ConfigIndex, 0..157. */
        public Builder schedulingRequest(int srPucchResourceIndex, int srConfigIndex) {
            this.srResource = OptionalInt.of(srPucchResourceIndex);
            this.srConfigIndex = srConfigIndex;
            return this;
        }

        /** Sets the SR resource on antenna port 1, and so turns that port on for it. */
        public Builder srPucchResourceIndexP1(int resource) {
            srResourceP1 = OptionalInt.of(resource);
            return this;
        }

        /** Sets the resource for the primary cell's periodic CSI, 0..1184. A secondary cell has its own. */
        public Builder cqiPucchResourceIndex(int resource) {
            cqiResource = OptionalInt.of(resource);
            return this;
        }

        /** Sets the CSI resource on antenna port 1, and so turns that port on for it. */
        public Builder cqiPucchResourceIndexP1(int resource) {
            cqiResourceP1 = OptionalInt.of(resource);
            return this;
        }

        /** Sets whether HARQ-ACK may share formats 2, 2a and 2b with CSI. */
        public Builder simultaneousAckNackAndCqi(boolean allowed) {
            simultaneousAckNackAndCqi = allowed;
            return this;
        }

        /** Sets whether CSI may share format 3 with HARQ-ACK. */
        public Builder simultaneousAckNackAndCqiFormat3(boolean allowed) {
            simultaneousAckNackAndCqiFormat3 = allowed;
            return this;
        }

        /** Sets whether PUCCH and PUSCH may be sent in one subframe. */
        public Builder simultaneousPucchPusch(boolean allowed) {
            simultaneousPucchPusch = allowed;
            return this;
        }

        /** Turns HARQ-ACK repetition on, with a factor of 2, 4 or 6 and the resource of the repeats. */
        public Builder ackNackRepetition(int repetitionFactor, int n1PucchAnRep) {
            this.repetitionFactor = repetitionFactor;
            this.repetitionResource = OptionalInt.of(n1PucchAnRep);
            return this;
        }

        /** Sets the resource of the repeats on antenna port 1. */
        public Builder n1PucchAnRepP1(int resource) {
            repetitionResourceP1 = OptionalInt.of(resource);
            return this;
        }

        /** Adds the next of the primary cell's at most two EPDCCH sets. */
        public Builder addEpdcchSet(EpdcchSetConfig set) {
            epdcchSets.add(set);
            return this;
        }

        /** Turns measurement gaps on. */
        public Builder measGap(MeasGapConfig gaps) {
            measGap = Optional.of(gaps);
            return this;
        }

        /** Sets the primary cell's SRS subframes, and this UE's instances if it has any. */
        public Builder srs(SrsConfig settings) {
            srs = Optional.of(settings);
            return this;
        }

        /** Turns PUCCH power control on; see {@link Decision#pucchPower}. */
        public Builder powerControl(PowerControlConfig settings) {
            powerControl = Optional.of(settings);
            return this;
        }

        /**
         * Checks the configuration and works out its timing.
         *
         * @throws ConfigException if the standard does not allow it
         */
        public UeConfig build() {
            UeConfig config = new UeConfig(this);
            try {
                Plans.attachTo(config);
            } catch (IllegalConfig e) {
                throw new ConfigException(e.field, e.problem, e.clause);
            }
            return config;
        }

        private static List<Integer> listOf(int[] values) {
            return Arrays.stream(values).boxed().toList();
        }
    }
}
