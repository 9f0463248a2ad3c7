// The allocation behind `Rc` and `Arc`. There is one thread, so both count in the same way.
#[repr(C)]
pub(crate) struct Counted<T: ?Sized> {
    pub(crate) strong: usize,
    // The strong pointers hold one of these between them.
    weak: usize,
    pub(crate) value: T,
}

pub(crate) type Pointer<T> = NonNull<Counted<T>>;

pub(crate) fn new<T>(value: T) -> Pointer<T> {
    NonNull::from(Box::leak(Box::new(Counted { strong: 1, weak: 1, value })))
}

// What `Weak::new` points at: never freed, and with no strong pointer.
pub(crate) fn nothing<T>() -> Pointer<T> { NonNull::from(Box::leak(Box::new([0usize, 1]))).cast() }

pub(crate) fn from_box<T: ?Sized>(boxed: Box<T>) -> Pointer<T> {
    let value = Box::into_raw(boxed);
    let (size, align) = (intrinsics::size_of_pointee(value), intrinsics::align_of_pointee(value));
    let start = intrinsics::allocate(offset_of(value) + size, align.max(8));
    unsafe {
        intrinsics::write(start as *mut [usize; 2], [1, 1]);
        intrinsics::copy(value as *const u8, start.add(offset_of(value)), size);
        intrinsics::deallocate(value as *mut u8);
        from_raw(intrinsics::with_address(value, start.add(offset_of(value))))
    }
}

pub(crate) unsafe fn from_raw<T: ?Sized>(value: *const T) -> Pointer<T> {
    unsafe {
        NonNull::new_unchecked(
            intrinsics::with_address(value, (value as *const u8).sub(offset_of(value))) as *mut Counted<T>,
        )
    }
}

fn offset_of<T: ?Sized>(value: *const T) -> usize { intrinsics::align_of_pointee(value).max(16) }

pub(crate) fn get<'a, T: ?Sized>(pointer: Pointer<T>) -> &'a mut Counted<T> { unsafe { &mut *pointer.as_ptr() } }

pub(crate) fn weak_count<T: ?Sized>(pointer: Pointer<T>) -> usize {
    if get(pointer).strong == 0 { 0 } else { get(pointer).weak - 1 }
}

pub(crate) fn add_strong<T: ?Sized>(pointer: Pointer<T>) -> Pointer<T> {
    get(pointer).strong += 1;
    pointer
}

pub(crate) fn add_weak<T: ?Sized>(pointer: Pointer<T>) -> Pointer<T> {
    get(pointer).weak += 1;
    pointer
}

pub(crate) fn release_strong<T: ?Sized>(pointer: Pointer<T>) {
    get(pointer).strong -= 1;
    if get(pointer).strong > 0 { return; }
    unsafe { intrinsics::drop_in_place(&mut get(pointer).value) };
    release_weak(pointer)
}

pub(crate) fn release_weak<T: ?Sized>(pointer: Pointer<T>) {
    get(pointer).weak -= 1;
    if get(pointer).weak == 0 { unsafe { intrinsics::deallocate(pointer.as_ptr() as *mut u8) } }
}

// Takes the value from the last strong pointer, which must then be forgotten.
pub(crate) fn take<T>(pointer: Pointer<T>) -> T {
    let value = unsafe { intrinsics::read(&get(pointer).value) };
    get(pointer).strong = 0;
    release_weak(pointer);
    value
}
use core::clone::CloneToUninit;
use core::intrinsics;
use core::mem::MaybeUninit;
use core::ptr::NonNull;
use crate::boxed::Box;

pub(crate) fn new_cyclic<T>(make: impl FnOnce(Pointer<T>) -> T) -> Pointer<T> {
    let pointer = new(MaybeUninit::<T>::uninit());
    get(pointer).strong = 0;
    get(pointer).value.write(make(add_weak(pointer).cast()));
    add_strong(pointer).cast()
}

// Gives a pointer that shares its value with no other, by cloning it or by moving it away from the weak ones.
pub(crate) fn make_unique<T: ?Sized + CloneToUninit>(pointer: Pointer<T>) -> Pointer<T> {
    let old = get(pointer);
    if old.strong == 1 && old.weak == 1 { return pointer; }
    let start = intrinsics::allocate(size_of_val(old), align_of_val(old));
    let value = start.wrapping_add(offset_of(&old.value));
    unsafe { intrinsics::write(start as *mut [usize; 2], [1, 1]) };
    if old.strong > 1 {
        unsafe { old.value.clone_to_uninit(value) }
    } else {
        unsafe { intrinsics::copy(&raw const old.value as *const u8, value, size_of_val(&old.value)) };
        old.weak -= 1;
    }
    old.strong -= 1;
    unsafe { NonNull::new_unchecked(intrinsics::with_address(pointer.as_ptr(), start)) }
}
