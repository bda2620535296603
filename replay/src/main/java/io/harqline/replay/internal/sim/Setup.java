package io.harqline.replay.internal.sim;

import io.harqline.harq.UeConfig;

/** All that the eNB works out from one configuration. */
record Setup(UeConfig config, Timetable timetable, Reports reports, PucchPlan pucch, Receiver receiver) {
    static Setup of(UeConfig config, Dice dice) {
        Timetable timetable = new Timetable(config);
        Reports reports = new Reports(config, timetable, dice);
        PucchPlan pucch = new PucchPlan(config, timetable);
        return new Setup(config, timetable, reports, pucch, new Receiver(config, timetable, pucch, reports));
    }
}
