//! Part of ledkey.
