//! Every file in `chips/`, without a list of them.

mod chips {
    macro_rules! check {
        ($module:ident, $name:literal) => {
            #[test]
            fn $module() {
                ledkey_sim::conformance::check_chip::<ledkey::chips::$module::Chip>().unwrap();
            }
        };
    }
    ledkey::__private::each_chip!(check);
}

mod boards {
    macro_rules! check {
        ($module:ident, $name:literal) => {
            #[test]
            fn $module() {
                ledkey_sim::conformance::check_board::<ledkey::boards::$module::Board>().unwrap();
            }
        };
    }
    ledkey::__private::each_board!(check);
}
