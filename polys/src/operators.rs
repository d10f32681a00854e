//! The traits of arithmetic that both kinds of polynomial have.

/// The operator forms of a checked method: on values, on references, and assigning.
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

/// Negation, and products with an element on either side, for a type that has `scaled`.
macro_rules! scaling {
    ($type:ty) => {
        scaling!($type, $type, lincomp_ff::Element<'_, F>);
        scaling!($type, $type, &lincomp_ff::Element<'_, F>);
        scaling!($type, &$type, lincomp_ff::Element<'_, F>);
        scaling!($type, &$type, &lincomp_ff::Element<'_, F>);
        scaling!(assign $type, lincomp_ff::Element<'_, F>);
        scaling!(assign $type, &lincomp_ff::Element<'_, F>);

        impl<F: Field> std::ops::Neg for &$type {
            type Output = $type;

            fn neg(self) -> $type {
                self.scaled(self.field().neg(self.field().one()))
            }
        }

        impl<F: Field> std::ops::Neg for $type {
            type Output = Self;

            fn neg(self) -> Self {
                -&self
            }
        }
    };
    (assign $type:ty, $element:ty) => {
        impl<F: Field> std::ops::MulAssign<$element> for $type {
            #[track_caller]
            fn mul_assign(&mut self, factor: $element) {
                *self = &*self * factor;
            }
        }
    };
    ($type:ty, $polynomial:ty, $element:ty) => {
        /// # Panics
        ///
        /// If the fields differ; see [`Field::check_same`].
        impl<F: Field> std::ops::Mul<$element> for $polynomial {
            type Output = $type;

            #[track_caller]
            fn mul(self, factor: $element) -> $type {
                match self.field().check_same(factor.field()) {
                    Ok(()) => self.scaled(factor.value()),
                    Err(error) => panic!("{error}"),
                }
            }
        }

        impl<F: Field> std::ops::Mul<$polynomial> for $element {
            type Output = $type;

            #[track_caller]
            fn mul(self, polynomial: $polynomial) -> $type {
                polynomial * self
            }
        }
    };
}
pub(crate) use scaling;

/// `Sum` and `Product` of values and of references, from two functions that give an `Option`.
macro_rules! folds {
    ($type:ty, $sum:ident, $product:ident) => {
        folds!($type, Sum sum, $type, $sum);
        folds!($type, Sum sum, &'a $type, $sum);
        folds!($type, Product product, $type, $product);
        folds!($type, Product product, &'a $type, $product);
    };
    ($type:ty, $trait:ident $method:ident, $item:ty, $fold:ident) => {
        /// It is `None` for an empty iterator, which names no field.
        ///
        /// # Panics
        ///
        /// Where the operator does.
        impl<'a, F: Field> std::iter::$trait<$item> for Option<$type> {
            #[track_caller]
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                $fold(items)
            }
        }

        /// # Panics
        ///
        /// Where the operator does, and on an empty iterator, which names no field. Ask for an
        /// `Option` to get `None` instead.
        impl<'a, F: Field> std::iter::$trait<$item> for $type {
            #[track_caller]
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                $fold(items).expect("an empty iterator names no field; ask for an `Option`")
            }
        }
    };
}
pub(crate) use folds;
