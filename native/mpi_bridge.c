/*
 * The MPI calls of bco.mpi.Bridge, for sites whose MPI has no Java bindings. bco compiles it with
 *
 *   mpicc -O2 -shared -fPIC -I$JAVA_HOME/include -I$JAVA_HOME/include/linux mpi_bridge.c -ldl
 *
 * It needs MPI 3.0. Buffers are direct ones, so starting and testing a request copies and
 * allocates nothing. An error ends the job, as is MPI's default.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <jni.h>
#include <mpi.h>
#include <stdint.h>
#include <stdlib.h>

#define BRIDGE(result, name, ...) \
  JNIEXPORT result JNICALL Java_bco_mpi_Bridge_##name(JNIEnv *env, jclass type, ##__VA_ARGS__)

enum { ROOT = 0 };

/* MPI_Request is a pointer in some libraries and an int in others, so Java holds one of these. */
typedef struct {
  MPI_Request request;
  int layout[]; /* A gather's counts and offsets, which MPI may read until it completes. */
} Handle;

static Handle *new_handle(JNIEnv *env, int layout_length) {
  Handle *handle = malloc(sizeof(Handle) + (size_t)layout_length * sizeof(int));
  if (!handle) (*env)->FatalError(env, "no memory for an MPI request");
  return handle;
}

static void *address_of(JNIEnv *env, jobject buffer) {
  return (*env)->GetDirectBufferAddress(env, buffer);
}

BRIDGE(jboolean, init) {
  /* Java loads libraries privately, where MPI's own plugins would not find its symbols. */
  Dl_info library;
  if (dladdr((void *)MPI_Init_thread, &library)) dlopen(library.dli_fname, RTLD_LAZY | RTLD_GLOBAL);
  int provided;
  MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &provided);
  return provided >= MPI_THREAD_SERIALIZED;
}

BRIDGE(jint, worldRank) {
  int rank;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  return rank;
}

BRIDGE(jint, worldSize) {
  int size;
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  return size;
}

BRIDGE(jstring, libraryVersion) {
  char version[MPI_MAX_LIBRARY_VERSION_STRING];
  int length;
  MPI_Get_library_version(version, &length);
  return (*env)->NewStringUTF(env, version);
}

BRIDGE(jlong, ssendInit, jobject buffer, jint length, jint receiver, jint tag) {
  Handle *handle = new_handle(env, 0);
  MPI_Ssend_init(address_of(env, buffer), length, MPI_BYTE, receiver, tag, MPI_COMM_WORLD,
                 &handle->request);
  return (intptr_t)handle;
}

BRIDGE(jlong, recvInit, jobject buffer, jint length, jint sender, jint tag) {
  Handle *handle = new_handle(env, 0);
  MPI_Recv_init(address_of(env, buffer), length, MPI_BYTE, sender, tag, MPI_COMM_WORLD,
                &handle->request);
  return (intptr_t)handle;
}

BRIDGE(jlong, ibarrier) {
  Handle *handle = new_handle(env, 0);
  MPI_Ibarrier(MPI_COMM_WORLD, &handle->request);
  return (intptr_t)handle;
}

BRIDGE(jlong, ibcast, jobject buffer, jint length) {
  Handle *handle = new_handle(env, 0);
  MPI_Ibcast(address_of(env, buffer), length, MPI_BYTE, ROOT, MPI_COMM_WORLD, &handle->request);
  return (intptr_t)handle;
}

BRIDGE(jlong, igatherv, jobject own, jint length, jobject all, jintArray counts, jintArray offsets) {
  int size = (*env)->GetArrayLength(env, counts);
  Handle *handle = new_handle(env, 2 * size);
  (*env)->GetIntArrayRegion(env, counts, 0, size, handle->layout);
  (*env)->GetIntArrayRegion(env, offsets, 0, size, handle->layout + size);
  MPI_Igatherv(address_of(env, own), length, MPI_BYTE, address_of(env, all), handle->layout,
               handle->layout + size, MPI_BYTE, ROOT, MPI_COMM_WORLD, &handle->request);
  return (intptr_t)handle;
}

BRIDGE(void, startRequest, jlong handle) { MPI_Start(&((Handle *)(intptr_t)handle)->request); }

BRIDGE(jboolean, testRequest, jlong handle) {
  int done;
  MPI_Test(&((Handle *)(intptr_t)handle)->request, &done, MPI_STATUS_IGNORE);
  return done != 0;
}

BRIDGE(void, freeRequest, jlong address) {
  Handle *handle = (Handle *)(intptr_t)address;
  if (handle->request != MPI_REQUEST_NULL) MPI_Request_free(&handle->request);
  free(handle);
}

BRIDGE(void, abortWorld) { MPI_Abort(MPI_COMM_WORLD, 1); }

BRIDGE(void, finalizeWorld) { MPI_Finalize(); }
