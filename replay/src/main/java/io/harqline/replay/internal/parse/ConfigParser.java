package io.harqline.replay.internal.parse;

import io.harqline.harq.CellConfig;
import io.harqline.harq.ConfigException;
import io.harqline.harq.Duplex;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.UeConfig;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.replay.internal.trace.Words;
import java.util.List;
import java.util.Locale;

/** Reads a {@code config} line. */
public final class ConfigParser {
    private static final String[] FIELDS = {
        "type",
        "tti",
        "ue",
        "note",
        "logLine",
        "logTime",
        "duplex",
        "cyclicPrefix",
        "cells",
        "ackMode",
        "n1PucchAn",
        "n1Sps",
        "n1SpsP1",
        "n1Cs",
        "n1CsP1",
        "n3",
        "n3P1",
        "twoAntennaPorts",
        "sr",
        "csi",
        "simultaneousAckNackAndCqi",
        "simultaneousAckNackAndCqiFormat3",
        "simultaneousPucchPusch",
        "repetition",
        "epdcchSets",
        "measGap",
        "srs",
        "powerControl"
    };

    private final String source;
    private final ConfigObject line;

    private ConfigParser(String source) {
        this.source = source;
        this.line = new ConfigObject("", Json.tree(source.toLowerCase(Locale.ROOT)), source, FIELDS);
    }

    /** Takes the JSON text of one object, and throws {@link InputException} if it is no legal configuration. */
    public static UeConfig parse(String json) {
        try {
            return new ConfigParser(json).read();
        } catch (ConfigException e) {
            throw new InputException("illegal config: " + e.getMessage());
        }
    }

    private UeConfig read() {
        if (line.has("type") && line.word("type", Words.TYPE) != LineType.CONFIG) {
            throw new InputException("expected a line of type config");
        }
        Duplex duplex = line.word("duplex", Words.DUPLEX);
        List<?> cells = line.list("cells");
        if (cells.isEmpty()) {
            throw new InputException("illegal config: cells: 1 to 5 are needed (TS 36.331 maxSCell-r10)");
        }
        UeConfig.Builder config = UeConfig.builder(cell(duplex, cells, 0));
        for (int index = 1; index < cells.size(); index++) {
            config.addSecondaryCell(cell(duplex, cells, index));
        }
        if (line.has("cyclicPrefix")) {
            config.cyclicPrefix(line.word("cyclicPrefix", Words.PREFIX));
        }
        if (line.has("ackMode")) {
            config.ackMode(line.word("ackMode", Words.ACK_MODE));
        }
        line.ifNumber("n1PucchAn", config::n1PucchAn);
        line.list("n1Cs").forEach(list -> config.addN1PucchAnCsList(ConfigObject.numbers("each entry of n1Cs", list)));
        readReporting(config);
        readEpdcchSets(config);
        ControlConfigs.read(line, config);
        return config.n1PucchAnPersistentList(line.numbers("n1Sps"))
                .n1PucchAnPersistentListP1(line.numbers("n1SpsP1"))
                .n1PucchAnCsListP1(line.numbers("n1CsP1"))
                .n3PucchAnList(line.numbers("n3"))
                .n3PucchAnListP1(line.numbers("n3P1"))
                .twoAntennaPortActivatedFormat1a1b(line.flag("twoAntennaPorts"))
                .simultaneousAckNackAndCqi(line.flag("simultaneousAckNackAndCqi"))
                .simultaneousAckNackAndCqiFormat3(line.flag("simultaneousAckNackAndCqiFormat3"))
                .simultaneousPucchPusch(line.flag("simultaneousPucchPusch"))
                .build();
    }

    private void readReporting(UeConfig.Builder config) {
        if (line.has("sr")) {
            ConfigObject sr = line.object("sr", "resource", "resourceP1", "configIndex");
            config.schedulingRequest(sr.number("resource"), sr.number("configIndex"));
            sr.ifNumber("resourceP1", config::srPucchResourceIndexP1);
        }
        if (line.has("csi")) {
            ConfigObject csi = line.object("csi", "resource", "resourceP1");
            config.cqiPucchResourceIndex(csi.number("resource"));
            csi.ifNumber("resourceP1", config::cqiPucchResourceIndexP1);
        }
        if (line.has("repetition")) {
            ConfigObject repetition = line.object("repetition", "factor", "n1", "n1P1");
            config.ackNackRepetition(repetition.number("factor"), repetition.number("n1"));
            repetition.ifNumber("n1P1", config::n1PucchAnRepP1);
        }
    }

    private void readEpdcchSets(UeConfig.Builder config) {
        List<?> sets = line.list("epdcchSets");
        for (int index = 0; index < sets.size(); index++) {
            ConfigObject set = new ConfigObject(
                    "epdcchSets[" + index + "]",
                    sets.get(index),
                    source,
                    "transmissionType",
                    "numberPrbPairs",
                    "pucchResourceStartOffset");
            config.addEpdcchSet(new EpdcchSetConfig(
                    set.word("transmissionType", Words.TRANSMISSION_TYPE),
                    set.number("numberPrbPairs"),
                    set.number("pucchResourceStartOffset")));
        }
    }

    private CellConfig cell(Duplex primary, List<?> cells, int index) {
        ConfigObject cell = new ConfigObject(
                "cells[" + index + "]",
                cells.get(index),
                source,
                "duplex",
                "tm",
                "prb",
                "ulDlConfig",
                "specialSubframe",
                "schedulingCell",
                "sCellIndex",
                "csi");
        Duplex duplex = cell.has("duplex") ? cell.word("duplex", Words.DUPLEX) : primary;
        if (index == 0 && duplex != primary) {
            throw new InputException(
                    "illegal config: cells[0].duplex: must be that of the configuration, which is the primary cell's (TS 36.213 10.1.2A, 10.1.3A)");
        }
        for (String tddOnly : List.of("ulDlConfig", "specialSubframe")) {
            if (duplex == Duplex.FDD && cell.has(tddOnly)) {
                throw new InputException(
                        "illegal config: " + cell.pathOf(tddOnly) + ": is for TDD only (TS 36.331 TDD-Config)");
            }
        }
        CellConfig config = duplex == Duplex.FDD
                ? CellConfig.fdd(cell.number("tm"), cell.number("prb"))
                : CellConfig.tdd(
                        cell.number("tm"),
                        cell.number("prb"),
                        cell.number("ulDlConfig"),
                        cell.number("specialSubframe"));
        config = cell.has("schedulingCell") ? config.scheduledBy(cell.number("schedulingCell")) : config;
        config = cell.has("sCellIndex") ? config.withSCellIndex(cell.number("sCellIndex")) : config;
        if (cell.has("csi")) {
            ConfigObject csi = cell.object("csi", "resource", "resourceP1");
            config = config.withCqiPucchResourceIndex(csi.number("resource"));
            config = csi.has("resourceP1") ? config.withCqiPucchResourceIndexP1(csi.number("resourceP1")) : config;
        }
        return config;
    }
}
