/* ---- Values of the user's own types ---- */

#ifdef __cplusplus

/* A debugging macro named new would break placement new. */
#ifdef new
#pragma push_macro("new")
#undef new
#define AG_RESTORE_NEW
#endif

extern "C++" {
#include <new>
#if __cplusplus >= 201103L || defined(_MSVC_LANG)
//? if wrappers
#include <type_traits>
//? end
#define AG_MOVE(ag_type, ag_object) static_cast<ag_type &&>(ag_object)
#else
#define AG_MOVE(ag_type, ag_object) (ag_object)
#endif

namespace {
template <class AG_T> inline AG_T &ag_object_in(void *ag_place) { return *static_cast<AG_T *>(ag_place); }
template <class AG_T> inline void ag_move_to(void *ag_place, AG_T &ag_object) {
  ::new (ag_place) AG_T(AG_MOVE(AG_T, ag_object));
}
template <class AG_T> inline void ag_make(void *ag_place) { ::new (ag_place) AG_T(); }
template <class AG_T> inline void ag_destroy(AG_T &ag_object) { ag_object.~AG_T(); }
//? if wrappers

  //? if freestanding
#if defined(__GNUC__) && !defined(AG_PORTABLE)
#define AG_ABORT __builtin_trap()
#else
#define AG_ABORT for (volatile int ag_stuck = 0;;) ag_stuck = 1
#endif
  //? else
#define AG_ABORT abort()
  //? end

/* The value to give when there is none. A type with no default constructor has no such value. */
template <bool> struct ag_truth {};
template <class AG_T> struct ag_has_default {
  template <class AG_U> static char ag_test(char (*)[sizeof(::new AG_U())]);
  template <class AG_U> static long ag_test(...);
  typedef ag_truth<sizeof(ag_test<AG_T>(0)) == 1> ag_answer;
};
template <class AG_T> inline AG_T ag_default(ag_truth<true>) { return AG_T(); }
template <class AG_T> inline AG_T ag_default(ag_truth<false>) { AG_ABORT; }

/* A copy where one is sure to compile, and else the value itself. A class that holds a vector of unique_ptr
   claims to be copyable and is not, so only plain data, shared pointers and containers of them are trusted. */
#if __cplusplus >= 201103L || defined(_MSVC_LANG)
template <class> struct ag_void { typedef void ag_type; };
template <class AG_T, class = void> struct ag_is_pointer : std::false_type {};
template <class AG_T> struct ag_is_pointer<AG_T, typename ag_void<typename AG_T::element_type>::ag_type> : std::true_type {};
template <class AG_T, class = void, class = void> struct ag_copies
    : std::integral_constant<bool, std::is_copy_constructible<AG_T>::value &&
                                       (std::is_trivially_destructible<AG_T>::value || ag_is_pointer<AG_T>::value)> {};
template <class AG_T> struct ag_copies<AG_T, typename ag_void<typename AG_T::allocator_type>::ag_type, void>
    : std::conditional<std::is_same<AG_T, typename AG_T::value_type>::value, std::false_type,
                       ag_copies<typename std::remove_const<typename AG_T::value_type>::type> >::type {};
template <class AG_T> struct ag_copies<AG_T, void, typename ag_void<typename AG_T::second_type>::ag_type>
    : std::integral_constant<bool, ag_copies<typename std::remove_const<typename AG_T::first_type>::type>::value &&
                                       ag_copies<typename AG_T::second_type>::value> {};
template <class AG_T> inline AG_T ag_share(AG_T &ag_object, ag_truth<true>) { return ag_object; }
template <class AG_T> inline AG_T ag_share(AG_T &ag_object, ag_truth<false>) { return AG_MOVE(AG_T, ag_object); }
template <class AG_T> inline AG_T ag_share(AG_T &ag_object) { return ag_share(ag_object, ag_truth<ag_copies<AG_T>::value>()); }
#else
template <class AG_T> inline AG_T ag_share(AG_T &ag_object) { return ag_object; }
#endif
//? end
}

/* Only the compiler knows whether a type has a destructor. The pragma keeps its warning from becoming an error. */
#if defined(AG_PORTABLE)
#elif defined(_MSC_VER) && _MSC_VER >= 1900 || defined(__clang__) && __clang_major__ >= 7
#define AG_IS_PLAIN __is_trivially_destructible
#elif defined(__GNUC__) && __GNUC__ >= 5
#define AG_IS_PLAIN __has_trivial_destructor
#endif
#ifdef AG_IS_PLAIN
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
#define AG_WARNING(ag_text) __attribute__((__deprecated__(ag_text)))
#else
#define AG_WARNING(ag_text) __declspec(deprecated(ag_text))
#endif
#define AG_WARN_OF_DESTRUCTOR(ag_n, ag_text) \
  template <bool> struct ag_$NAME_check_##ag_n { typedef int ag_unwrapped; }; \
  template <> struct ag_$NAME_check_##ag_n<false> { AG_WARNING(ag_text) typedef int ag_unwrapped; }; \
  typedef ag_$NAME_check_##ag_n<AG_IS_PLAIN(ag_$NAME_type_##ag_n)>::ag_unwrapped ag_$NAME_checked_##ag_n
$unwrappedChecks
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
#endif
}

#ifdef AG_RESTORE_NEW
#pragma pop_macro("new")
#endif

#define AG_VALUE(ag_n, ag_member) ag_object_in<ag_$NAME_type_##ag_n>(&(ag_member))
#define AG_STORE(ag_n, ag_member, ag_object) ag_move_to<ag_$NAME_type_##ag_n>(&(ag_member), ag_object)
#define AG_RETURN_ZERO(ag_n) return ag_$NAME_type_##ag_n()

#else
//? if wrappers
#error "This grammar has a wrapper statement, so its parser must be compiled as C++."
//? end

#define AG_VALUE(ag_n, ag_member) (ag_member)
/* A struct with a const member cannot be assigned. */
#define AG_STORE(ag_n, ag_member, ag_object) AG_COPY((void *) &(ag_member), (const void *) &(ag_object), sizeof(ag_member))
#define AG_RETURN_ZERO(ag_n) { ag_$NAME_type_##ag_n ag_zero; AG_CLEAR(&ag_zero, sizeof ag_zero); return ag_zero; }

#endif
