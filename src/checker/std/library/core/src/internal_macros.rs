// Each of these repeats an operator for references to its operands.

macro_rules! forward_ref_unop {
    ($op:ident for $t:ty) => {
        impl $op for &$t { type Output = $t; }
    };
}

macro_rules! forward_ref_binop {
    ($op:ident for $left:ty, $right:ty) => {
        impl $op<$right> for &$left { type Output = $left; }
        impl $op<&$right> for $left { type Output = $left; }
        impl $op<&$right> for &$left { type Output = $left; }
    };
}

macro_rules! forward_ref_op_assign {
    ($op:ident for $left:ty, $right:ty) => {
        impl $op<&$right> for $left {}
    };
}
