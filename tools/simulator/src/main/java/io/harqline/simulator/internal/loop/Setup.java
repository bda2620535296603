package io.harqline.simulator.internal.loop;

import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.Alignment;
import io.harqline.simulator.internal.model.HostMac;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.receiver.PowerOffsets;
import io.harqline.simulator.internal.receiver.Receiver;
import io.harqline.simulator.internal.receiver.UplinkMonitor;
import org.jspecify.annotations.Nullable;

/** All that the eNB works out from one configuration. */
record Setup(
        UeConfig config,
        @Nullable HostMac host,
        Timetable timetable,
        Reports reports,
        PucchPlan pucch,
        Receiver receiver,
        UplinkMonitor monitor,
        PowerOffsets powerOffsets) {
    static Setup of(UeConfig config, @Nullable HostMac host, Alignment alignment, RandomSource random) {
        Timetable timetable = new Timetable(config);
        Reports reports = new Reports(config, timetable, alignment, host, random);
        PucchPlan pucch = new PucchPlan(config, timetable);
        return new Setup(
                config,
                host,
                timetable,
                reports,
                pucch,
                new Receiver(config, timetable, pucch, reports),
                new UplinkMonitor(timetable, reports, alignment),
                new PowerOffsets(config, timetable, reports));
    }
}
