//! A control: one unchecked index must be found.

#![no_std]
#![no_main]

use no_panic::{any, program};

program!(any::<&[u8]>()[any::<usize>()]);
