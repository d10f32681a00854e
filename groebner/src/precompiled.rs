//! Compiling a generic function once for `Gf`, here, and not again in each program that calls it.

/// Calls a `$function` that is generic in the field type `F`. For `Gf`, the call goes to a copy that this
/// crate has compiled. The test is on a constant, so the compiler does not make a second copy for it.
macro_rules! precompiled {
    ($function:ident($($argument:ident: $type:ty),*) -> $result:ty) => {
        if F::IS_GF {
            let for_gf = {
                type F = lincomp_ff::Gf;
                #[inline(never)]
                fn for_gf($($argument: $type),*) -> $result {
                    $function($($argument),*)
                }
                for_gf as fn($($type),*) -> $result
            };
            let for_f = (&for_gf as &dyn std::any::Any).downcast_ref::<fn($($type),*) -> $result>();
            for_f.expect("the two types are one")($($argument),*)
        } else {
            $function($($argument),*)
        }
    };
}
pub(crate) use precompiled;
