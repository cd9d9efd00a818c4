//! The table of commands that the driver sends on its own.

use ledkey_spec::model::{Chip, Field, FieldKind, InitStep, When, WriteKind};
use proc_macro2::TokenStream;
use quote::quote;

use super::encoding::{call_frame, encode, encode_call, frame, place};
use super::keys;
use crate::Context;
use crate::tokens::{hex, number, option};

/// Where each command keeps its variable bits in the driver's settings word.
pub struct SettingsLayout(Vec<Span>);

#[derive(Clone, Copy, Default)]
struct Span {
    /// The variable bits in the command.
    mask: u32,
    /// The lowest of them in the command.
    to: u32,
    /// The lowest of them in the settings.
    from: u32,
}

impl Span {
    fn stored(self, command_bits: u32) -> u32 {
        ((command_bits & self.mask) >> self.to) << self.from
    }
}

impl SettingsLayout {
    pub fn of(chip: &Chip) -> Self {
        let mut used = 0;
        let spans = chip.commands.iter().map(|command| {
            let varies =
                |field: &&Field| field.kind != FieldKind::Mode && chip.codes_of(field).len() > 1;
            let mask: u32 = command.fields.iter().filter(varies).map(|field| field.mask).sum();
            if !command.holds_setting() || mask == 0 {
                return Span::default();
            }
            let span = Span { mask, to: mask.trailing_zeros(), from: used };
            used += mask.ilog2() + 1 - span.to;
            span
        });
        Self(spans.collect())
    }

    pub fn bits(&self) -> usize {
        let all = self.0.iter().fold(0, |all, span| all | span.stored(u32::MAX));
        (u32::BITS - all.leading_zeros()) as usize
    }
}

pub fn commands(chip: &Chip, layout: &SettingsLayout, cx: Context<'_>) -> TokenStream {
    let private = cx.private();
    let table = Table { chip, layout, cx };
    let mut halves = chip.init.split(|step| *step == InitStep::Ram);
    let [before_ram, after_ram] = [(); 2].map(|()| table.steps(halves.next().unwrap_or_default()));
    let initial =
        layout.0.iter().enumerate().map(|(index, span)| span.stored(table.initial(index)));
    let initial = hex(initial.sum::<u32>());
    let power = table.setting(|kind| matches!(kind, FieldKind::Power(_)));
    let sleep = option(table.setting(|kind| matches!(kind, FieldKind::Sleep(_))));
    let brightness = option(table.setting(|kind| matches!(kind, FieldKind::Brightness(_))));
    let addresses = chip.ram.addresses.iter().copied().map(hex);
    let (address_words, address_len) = address_commands(chip);
    let (address_words, address_len) = (address_words.into_iter().map(hex), number(address_len));
    let bytes_per_grid = number(chip.ram.bytes_per_grid);
    let (burst, fixed) = (table.write(&chip.ram.burst, true), table.write(&chip.ram.fixed, false));
    let (write_many, write_one) = (burst.clone().or(fixed.clone()), fixed.or(burst));
    let only_while_on = chip.ram.writable == When::WhileOn;
    let keys = option(chip.keys.as_ref().map(|scan| {
        let (read, encoding) = (call_frame(chip, &scan.read, cx), keys::encoding(scan, cx));
        quote!((#read, #encoding))
    }));
    quote! {
        #private::Commands {
            before_ram: #before_ram,
            after_ram: #after_ram,
            initial_settings: #initial,
            power: #power,
            sleep: #sleep,
            brightness: #brightness,
            addresses: &[#(#addresses),*],
            address_words: &[#(#address_words),*],
            address_len: #address_len,
            bytes_per_grid: #bytes_per_grid,
            write_many: #write_many,
            write_one: #write_one,
            writable_only_while_on: #only_while_on,
            keys: #keys,
        }
    }
}

/// The command before each RAM byte, without its `data` field, and its length.
fn address_commands(chip: &Chip) -> (Vec<u32>, usize) {
    let Some((index, _)) = chip.find_field(|kind| *kind == FieldKind::Address) else {
        return Default::default();
    };
    let command = &chip.commands[index];
    let data_len = usize::from(command.fields.iter().any(|field| field.kind == FieldKind::Data));
    let word = |&address: &u8| {
        let code = |_, field: &Field| {
            (field.kind == FieldKind::Address).then_some(address).or(field.default)
        };
        encode(command, code) >> (8 * data_len)
    };
    (chip.ram.addresses.iter().map(word).collect(), command.len - data_len)
}

struct Table<'a> {
    chip: &'a Chip,
    layout: &'a SettingsLayout,
    cx: Context<'a>,
}

impl Table<'_> {
    /// A command as a new driver would send it, but for the mode.
    fn initial(&self, command: usize) -> u32 {
        encode(&self.chip.commands[command], |_, field| match &field.kind {
            FieldKind::Mode => None,
            FieldKind::Power(power) => Some(power.on),
            FieldKind::Sleep(sleep) => Some(sleep.off),
            FieldKind::Brightness(levels) => levels.last().map(|level| level.code),
            _ => field.default,
        })
    }

    fn steps(&self, steps: &[InitStep]) -> TokenStream {
        let steps = steps.iter().filter_map(|step| match step {
            InitStep::Ram => None,
            InitStep::Settings(command) => Some(self.settings_step(*command)),
            InitStep::Send(call) => {
                Some(self.step(call.command, encode_call(self.chip, call), Span::default(), false))
            }
        });
        quote!(&[#(#steps),*])
    }

    fn settings_step(&self, command: usize) -> TokenStream {
        let span = self.layout.0[command];
        let has_mode =
            self.chip.commands[command].fields.iter().any(|field| field.kind == FieldKind::Mode);
        self.step(command, self.initial(command) & !span.mask, span, has_mode)
    }

    fn step(&self, command: usize, word: u32, span: Span, has_mode: bool) -> TokenStream {
        let (private, frame) =
            (self.cx.private(), frame(word, self.chip.commands[command].len, self.cx));
        let (command, mask) = (number(command), hex(span.stored(u32::MAX)));
        let (from, to) = (number(span.from), number(span.to));
        quote! {
            #private::Step {
                command: #command, frame: #frame, mask: #mask, from: #from, to: #to, has_mode: #has_mode
            }
        }
    }

    fn setting(&self, wanted: impl Fn(&FieldKind) -> bool) -> Option<TokenStream> {
        let (command, field) = self.chip.find_field(wanted)?;
        let (private, span) = (self.cx.private(), self.layout.0[command]);
        let (step, mask) = (self.settings_step(command), hex(span.stored(field.mask)));
        let values =
            self.chip.codes_of(field).into_iter().map(|code| hex(span.stored(place(field, code))));
        Some(quote!(#private::Setting { step: #step, mask: #mask, values: &[#(#values),*] }))
    }

    fn write(&self, kind: &WriteKind, burst: bool) -> Option<TokenStream> {
        let select = option(match kind {
            WriteKind::Absent => return None,
            WriteKind::Direct => None,
            WriteKind::After(call) => Some(call_frame(self.chip, call, self.cx)),
        });
        let private = self.cx.private();
        Some(quote!(#private::WriteKind { select: #select, burst: #burst }))
    }
}
