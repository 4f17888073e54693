/* Files built into the library, for ELF, Mach-O and COFF. At file scope, once in the library:
 *     EMBED_FILE(init_nad27, "build/nad27");
 * gives `const unsigned char init_nad27[]`, followed by a zero byte, and EMBEDDED_SIZE(init_nad27). The path is
 * relative to the project's root; make the object depend on the file in a rules.mk. */
#ifndef BASE_EMBED_H
#define BASE_EMBED_H

#include <stddef.h>
#include <stdint.h>

#if defined(__APPLE__)
#define EMBED_ENTER ".const\n"
#define EMBED_LEAVE ".text\n"
#define EMBED_LABEL(name) ".globl _" #name "\n.private_extern _" #name "\n_" #name ":\n"
#elif defined(_WIN32)
#define EMBED_ENTER ".section .rdata,\"dr\"\n"
#define EMBED_LEAVE ".text\n"
#ifdef _WIN64
#define EMBED_LABEL(name) ".globl " #name "\n" #name ":\n"
#else
#define EMBED_LABEL(name) ".globl _" #name "\n_" #name ":\n"
#endif
#else
#define EMBED_ENTER ".pushsection .rodata\n"
#define EMBED_LEAVE ".popsection\n"
#define EMBED_LABEL(name) ".globl " #name "\n.hidden " #name "\n" #name ":\n"
#endif

/* NOLINTBEGIN(bugprone-macro-parentheses): the name is declared, not evaluated */
#define EMBED_FILE(name, path)                                                                                         \
    __asm__(EMBED_ENTER ".balign 16\n" EMBED_LABEL(name) ".incbin \"" path                                             \
                                                         "\"\n" EMBED_LABEL(name##_end) ".byte 0\n" EMBED_LEAVE);      \
    extern const unsigned char name[], name##_end[]
/* NOLINTEND(bugprone-macro-parentheses) */

#define EMBEDDED_SIZE(name) ((size_t)((uintptr_t)name##_end - (uintptr_t)(name)))

#endif
