const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** The keywords of every standard of each language. */
export const ALWAYS_C = wordsOf(
  'auto break case char const continue default do double else enum extern float for goto if int long register return ' +
    'short signed sizeof static struct switch typedef union unsigned void volatile while',
);
export const ALWAYS_CPP = wordsOf(
  'asm bool catch class const_cast delete dynamic_cast explicit export false friend inline mutable namespace new ' +
    'operator private protected public reinterpret_cast static_cast template this throw true try typeid typename ' +
    'using virtual wchar_t',
);
/** Those that depend on the standard or the compiler. */
export const SOMETIMES_C = wordsOf(
  'alignas alignof asm bool constexpr false inline nullptr restrict static_assert thread_local true typeof ' +
    'typeof_unqual _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert ' +
    '_Thread_local',
);
export const SOMETIMES_CPP = wordsOf(
  'alignas alignof and and_eq bitand bitor char8_t char16_t char32_t co_await co_return co_yield compl concept ' +
    'consteval constexpr constinit decltype noexcept not not_eq nullptr or or_eq requires static_assert thread_local ' +
    'typeof xor xor_eq',
);
