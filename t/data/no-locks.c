/* Preloaded, this makes every file system one without locks. CAUSE is the error that they give. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>

static int control(int file, int command, va_list arguments)
{
    int (*real)(int, int, ...) = dlsym(RTLD_NEXT, "fcntl");
    if (command != F_GETLK && command != F_SETLK && command != F_SETLKW)
        return real(file, command, va_arg(arguments, void *));
    errno = CAUSE;
    return -1;
}

#define REPLACE(name)                                        \
    int name(int file, int command, ...)                     \
    {                                                        \
        va_list arguments;                                   \
        va_start(arguments, command);                        \
        const int result = control(file, command, arguments); \
        va_end(arguments);                                   \
        return result;                                       \
    }
REPLACE(fcntl)
REPLACE(fcntl64)

int flock(int file, int operation)
{
    (void)file, (void)operation;
    errno = CAUSE;
    return -1;
}
