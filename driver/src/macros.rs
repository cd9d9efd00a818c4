//! The public macros. They hand `$crate` to the procedural ones, so the dependency may be renamed.

/// Generates a chip's module, like those in `ledkey::chips`.
///
/// The argument is the path of a chip file, relative to your `Cargo.toml`, or the name of a
/// built-in chip. The module and the driver type are named after the file's stem, and editing the
/// file rebuilds the crate.
///
/// ```
/// // With `default-features = false`, this generates the one chip that you need.
/// ledkey::chip!("tm1637");
///
/// assert_eq!(tm1637::Brightness::MAX.level(), 8);
/// ```
#[macro_export]
macro_rules! chip {
    ($source:literal $(,)?) => {
        $crate::__private::chip! { $source $crate }
    };
}

/// Generates a board's module, like those in `ledkey::boards`.
///
/// The argument is the path of a board file, relative to your `Cargo.toml`, or the name of a
/// built-in board. The module has the display type, the enums `Led` and `Key`, and the board's
/// chip as the module `chip`.
///
/// ```
/// ledkey::board!("led-and-key");
///
/// assert_eq!(led_and_key::Key::S1.name(), "S1");
/// ```
#[macro_export]
macro_rules! board {
    ($source:literal $(,)?) => {
        $crate::__private::board! { $source $crate }
    };
}

// Generated code lands in the user's crate, where `cfg` cannot see this crate's features.
macro_rules! feature_switch {
    ($name:ident, $feature:literal, $dollar:tt) => {
        #[cfg(feature = $feature)]
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $name {
                    ({ $dollar($dollar on:tt)* } else $dollar off:tt) => { $dollar($dollar on)* };
                }

        #[cfg(not(feature = $feature))]
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $name {
                    ($dollar on:tt else { $dollar($dollar off:tt)* }) => { $dollar($dollar off)* };
                }

        pub use $name;
    };
}

/// What generated code does only if a feature is on. Each `__if` takes `{ items } else { items }`.
pub mod features {
    feature_switch!(__if_async, "async", $);
    feature_switch!(__if_catalogue, "catalogue", $);

    /// Implements `defmt::Format` for a type through a value that has it, if that feature is on.
    #[cfg(feature = "defmt")]
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __format_as {
        ($name:ident, |$value:ident| $shown:expr) => {
            impl $crate::__private::defmt::Format for $name {
                fn format(&self, f: $crate::__private::defmt::Formatter<'_>) {
                    let $value = *self;
                    $crate::__private::defmt::Format::format(&$shown, f);
                }
            }
        };
    }

    #[cfg(not(feature = "defmt"))]
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __format_as {
        ($($unused:tt)*) => {};
    }

    pub use __format_as;
}
