//! The operator forms of a checked method: on values, on references, and assigning.

macro_rules! operator {
    (
        [$($generic:ident: $bound:ident)?] $type:ty,
        $op:ident $method:ident, $assign:ident $assign_method:ident, $checked:ident, $panics:literal
    ) => {
        /// # Panics
        ///
        #[doc = $panics]
        impl<$($generic: $bound,)? Rhs: std::borrow::Borrow<$type>> $op<Rhs> for &$type {
            type Output = $type;

            #[track_caller]
            fn $method(self, other: Rhs) -> $type {
                match self.$checked(other.borrow()) {
                    Ok(result) => result,
                    Err(error) => panic!("{error}"),
                }
            }
        }

        impl<$($generic: $bound,)? Rhs: std::borrow::Borrow<Self>> $op<Rhs> for $type {
            type Output = Self;

            #[track_caller]
            fn $method(self, other: Rhs) -> Self {
                (&self).$method(other)
            }
        }

        impl<$($generic: $bound,)? Rhs: std::borrow::Borrow<Self>> $assign<Rhs> for $type {
            #[track_caller]
            fn $assign_method(&mut self, other: Rhs) {
                *self = (&*self).$method(other);
            }
        }
    };
}
pub(crate) use operator;
