use crate::diagnostics::Checked;
use crate::limits;
use crate::model::{Bus, Framing, Timing};
use crate::syntax::Node;
use crate::value::Record;

pub fn read(record: &Record, bus: Checked<Bus>) -> Checked<Timing> {
    let time = |key| record.optional(key, Node::time);
    let only_with = |framing: Framing, name: &str, key| {
        let span = record.span_of(key);
        match time(key)? {
            Some(_) if bus?.framing != framing && span.is_inherited() => Ok(None),
            Some(_) if bus?.framing != framing => {
                Err(span.refuse(format!("`{key}` applies only to `{name}` framing")))
            }
            time => Ok(time),
        }
    };
    let spread = |key| {
        record.optional(key, |node| node.spread(|node| node.time_up_to(limits::SPREAD_SECONDS)))
    };

    let clock_rate = record.required("clock_rate", Node::rate);
    let read_clock_rate = record.optional("read_clock_rate", |node| {
        let rate = node.rate()?;
        node.span.require(rate <= clock_rate? || node.span.is_inherited(), || {
            "`read_clock_rate` cannot be above `clock_rate`".into()
        })?;
        Ok((rate < clock_rate?).then_some(rate))
    });
    let [clock_low, clock_high, setup, hold] =
        ["clock_low", "clock_high", "setup", "hold"].map(time);
    let [read_wait, output_delay, output_release] =
        ["read_wait", "output_delay", "output_release"].map(time);
    let [strobe_setup, clock_to_strobe, strobe_high] =
        ["strobe_setup", "clock_to_strobe", "strobe_high"]
            .map(|key| only_with(Framing::Strobe, "strobe", key));
    let [start_setup, start_hold, stop_setup, stop_hold] =
        ["start_setup", "start_hold", "stop_setup", "stop_hold"]
            .map(|key| only_with(Framing::StartStop, "start_stop", key));
    let [power_on, scan_period, key_response] =
        ["power_on", "scan_period", "key_response"].map(spread);
    if let Some(period) = scan_period? {
        let is_zero = [period.min, period.typical, period.max].contains(&Some(0));
        record
            .span_of("scan_period")
            .require(!is_zero, || "`scan_period` cannot be zero".into())?;
    }

    Ok(Timing {
        clock_rate: clock_rate?,
        read_clock_rate: read_clock_rate?.flatten(),
        clock_low: clock_low?,
        clock_high: clock_high?,
        setup: setup?,
        hold: hold?,
        strobe_setup: strobe_setup?,
        clock_to_strobe: clock_to_strobe?,
        strobe_high: strobe_high?,
        start_setup: start_setup?,
        start_hold: start_hold?,
        stop_setup: stop_setup?,
        stop_hold: stop_hold?,
        read_wait: read_wait?,
        output_delay: output_delay?,
        output_release: output_release?,
        power_on: power_on?,
        scan_period: scan_period?,
        key_response: key_response?,
    })
}
