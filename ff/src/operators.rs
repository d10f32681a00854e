//! The operators on vectors and matrices, and sums and products of iterators.
//!
//! An empty iterator does not say which field its sum is over. So each fold is offered twice: into
//! an `Option`, and into the type itself for an iterator that is known to have an item.

use std::borrow::Borrow;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::vector::assert_same;
use crate::{Element, Field, Matrix, Result, Slice, Vector};

#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// `+` or `-` with a vector on the left. The right operand is anything that lends a slice.
macro_rules! vector_sum {
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $in_place:ident) => {
        /// # Panics
        ///
        /// If the fields or the lengths differ; see [`Vector::checked_add`].
        impl<F: Field> $assign<Slice<'_, F>> for Vector<F> {
            #[track_caller]
            fn $assign_method(&mut self, other: Slice<'_, F>) {
                self.$in_place(0, or_panic(self.alike(other)));
            }
        }

        impl<F: Field, Rhs: Borrow<Self>> $assign<Rhs> for Vector<F> {
            #[track_caller]
            fn $assign_method(&mut self, other: Rhs) {
                self.$assign_method(other.borrow().as_slice());
            }
        }

        vector_sum!($op $method, $assign $assign_method, Vector<F>, |vector| vector);
        vector_sum!($op $method, $assign $assign_method, &Vector<F>, Vector::clone);
        vector_sum!($op $method, $assign $assign_method, Slice<'_, F>, Slice::to_vector);
    };
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $left:ty, $owned:expr) => {
        impl<F: Field, Rhs> $op<Rhs> for $left
        where
            Vector<F>: $assign<Rhs>,
        {
            type Output = Vector<F>;

            #[track_caller]
            fn $method(self, other: Rhs) -> Vector<F> {
                let mut result: Vector<F> = $owned(self);
                result.$assign_method(other);
                result
            }
        }
    };
}
vector_sum!(Add add, AddAssign add_assign, add_at);
vector_sum!(Sub sub, SubAssign sub_assign, sub_at);

/// An operator on two matrices, from its checked twin.
macro_rules! matrix_operator {
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $checked:ident) => {
        /// # Panics
        ///
        #[doc = concat!("Where [`Matrix::", stringify!($checked), "`] gives an error.")]
        impl<F: Field, Rhs: Borrow<Matrix<F>>> $op<Rhs> for &Matrix<F> {
            type Output = Matrix<F>;

            #[track_caller]
            fn $method(self, other: Rhs) -> Matrix<F> {
                or_panic(self.$checked(other.borrow()))
            }
        }

        impl<F: Field, Rhs: Borrow<Self>> $op<Rhs> for Matrix<F> {
            type Output = Self;

            #[track_caller]
            fn $method(self, other: Rhs) -> Self {
                or_panic(self.$checked(other.borrow()))
            }
        }

        impl<F: Field, Rhs: Borrow<Self>> $assign<Rhs> for Matrix<F> {
            #[track_caller]
            fn $assign_method(&mut self, other: Rhs) {
                *self = or_panic(self.$checked(other.borrow()));
            }
        }
    };
}
matrix_operator!(Add add, AddAssign add_assign, checked_add);
matrix_operator!(Sub sub, SubAssign sub_assign, checked_sub);
matrix_operator!(Mul mul, MulAssign mul_assign, checked_mul);

/// The products of each of some forms of a matrix with each of some forms of a vector.
macro_rules! matrix_and_vector {
    ([$($matrix:ty),*], $vectors:tt) => { $(matrix_and_vector!($matrix, $vectors);)* };
    ($matrix:ty, [$($vector:ty),*]) => {$(
        /// # Panics
        ///
        /// Where [`Matrix::times_column`] gives an error.
        impl<F: Field> Mul<$vector> for $matrix {
            type Output = Vector<F>;

            #[track_caller]
            fn mul(self, column: $vector) -> Vector<F> {
                or_panic(self.times_column(column.slice(..)))
            }
        }

        /// # Panics
        ///
        /// Where [`Matrix::combine_rows`] gives an error.
        impl<F: Field> Mul<$matrix> for $vector {
            type Output = Vector<F>;

            #[track_caller]
            fn mul(self, matrix: $matrix) -> Vector<F> {
                or_panic(matrix.combine_rows(self.slice(..)))
            }
        }
    )*};
}
matrix_and_vector!([Matrix<F>, &Matrix<F>], [Vector<F>, &Vector<F>, Slice<'_, F>]);

/// Negation, and scaling by an element on either side, for the forms of a type that has `scaled`.
macro_rules! scaling {
    ($output:ty: $($type:ty),*) => {
        $(
            impl<F: Field> Neg for $type {
                type Output = $output;

                fn neg(self) -> $output {
                    self.scaled(self.field().neg(self.field().one()))
                }
            }

            scaling!($output, $type, Element<'_, F>);
            scaling!($output, $type, &Element<'_, F>);
        )*

        impl<F: Field> MulAssign<Element<'_, F>> for $output {
            #[track_caller]
            fn mul_assign(&mut self, factor: Element<'_, F>) {
                *self = &*self * factor;
            }
        }

        impl<F: Field> MulAssign<&Element<'_, F>> for $output {
            #[track_caller]
            fn mul_assign(&mut self, factor: &Element<'_, F>) {
                *self = &*self * factor;
            }
        }
    };
    ($output:ty, $type:ty, $element:ty) => {
        /// # Panics
        ///
        /// If the fields differ; see [`Field::check_same`].
        impl<F: Field> Mul<$element> for $type {
            type Output = $output;

            #[track_caller]
            fn mul(self, factor: $element) -> $output {
                assert_same(self.field(), factor.field());
                self.scaled(factor.value())
            }
        }

        impl<F: Field> Mul<$type> for $element {
            type Output = $output;

            #[track_caller]
            fn mul(self, scaled: $type) -> $output {
                scaled * self
            }
        }
    };
}
scaling!(Vector<F>: Vector<F>, &Vector<F>, Slice<'_, F>);
scaling!(Matrix<F>: Matrix<F>, &Matrix<F>);

/// `Sum` or `Product` for a type, from its values and from references to them.
macro_rules! fold {
    ($trait:ident $method:ident, $op:tt, $type:ty) => {
        fold!($trait $method, $op, $type, $type, |item| item);
        fold!($trait $method, $op, $type, &'b $type, Clone::clone);
    };
    ($trait:ident $method:ident, $op:tt, $type:ty, $item:ty, $owned:expr) => {
        /// It is `None` if there are no items.
        #[allow(clippy::extra_unused_lifetimes, reason = "some of the types borrow")]
        impl<'a, 'b, F: Field> $trait<$item> for Option<$type> {
            #[track_caller]
            fn $method<I: Iterator<Item = $item>>(mut items: I) -> Self {
                let first: $type = items.next().map($owned)?;
                Some(items.fold(first, |result, item| result $op item))
            }
        }

        /// # Panics
        ///
        /// If there are no items, which leaves the field unknown. An `Option` takes that case.
        #[allow(clippy::extra_unused_lifetimes, reason = "some of the types borrow")]
        impl<'a, 'b, F: Field> $trait<$item> for $type {
            #[track_caller]
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                let result: Option<Self> = items.$method();
                result.expect("an empty iterator names no field; ask for an `Option`")
            }
        }
    };
}
fold!(Sum sum, +, Element<'a, F>);
fold!(Sum sum, +, Vector<F>);
fold!(Sum sum, +, Vector<F>, Slice<'a, F>, Slice::to_vector);
fold!(Sum sum, +, Matrix<F>);
fold!(Product product, *, Element<'a, F>);
fold!(Product product, *, Matrix<F>);
