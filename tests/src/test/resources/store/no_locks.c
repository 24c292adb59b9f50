// Preloaded, makes every file system look like NFS without its lock daemon: each lock fails with LOCK_ERRNO.
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <stdarg.h>
#include <sys/vfs.h>

static int refuse(void) {
    errno = LOCK_ERRNO;
    return -1;
}

int flock(int descriptor, int operation) { return refuse(); }

int fcntl(int descriptor, int command, ...) {
    if (command == F_SETLK || command == F_SETLKW || command == F_OFD_SETLK || command == F_OFD_SETLKW) {
        return refuse();
    }
    va_list rest;
    va_start(rest, command);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    int (*real)(int, int, ...) = dlsym(RTLD_NEXT, "fcntl");
    return real(descriptor, command, argument);
}

int fcntl64(int descriptor, int command, ...) __attribute__((alias("fcntl")));

int statfs(const char *path, struct statfs *result) {
    int (*real)(const char *, struct statfs *) = dlsym(RTLD_NEXT, "statfs");
    int status = real(path, result);
    if (status == 0 && result->f_type != TMPFS_MAGIC) {
        result->f_type = NFS_SUPER_MAGIC;
    }
    return status;
}
