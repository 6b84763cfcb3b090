/* Counts the values that are made, and sees that each is destroyed exactly once. */
#include "runtime.h"

#define MOST_IDS 4000000

int boxes_are_owned;
long boxes_made, boxes_alive;
static char alive[MOST_IDS];
static int last_id;
static long objects, objects_before;

static int new_id(void) {
  if (!boxes_are_owned || last_id + 1 == MOST_IDS) return 0;
  boxes_alive++;
  alive[++last_id] = 1;
  return last_id;
}

int is_alive(int id) { return id > 0 && id <= last_id && alive[id]; }

static void retire(int id) {
  if (is_alive(id)) alive[id] = 0, boxes_alive--;
  else if (id != 0) log_fault("a value is destroyed twice, or was never made");
}

Box make_box(unsigned hash) {
  Box box;
  box.hash = hash;
  box.code = box.padding = 0;
  box.id = new_id();
  boxes_made += box.id != 0;
  return box;
}

#ifdef __cplusplus
static const Box &checked(const Box &box) {
  if (box.self != &box) log_fault("an object was never constructed here, or has been destroyed");
  return box;
}

Box::Box() : hash(0), code(0), id(0), self(this) { objects++; }
Box::Box(const Box &other) : hash(checked(other).hash), code(other.code), id(other.id ? new_id() : 0), self(this) { objects++; }
Box::Box(Box &&other) : hash(checked(other).hash), code(other.code), id(other.id), self(this) {
  objects++;
  other.id = 0;
  other.hash = 0xDEAD;
}
Box &Box::operator=(Box other) {
  retire(checked(*this).id);
  hash = other.hash, code = other.code, id = other.id;
  other.id = 0;
  return *this;
}
Box::~Box() {
  retire(checked(*this).id);
  objects--;
  *const_cast<const Box *volatile *>(&self) = NULL;
}

unsigned borrow_box(const Box &box) { return checked(box).hash; }
#else
unsigned borrow_box(Box box) {
  if (box.id != 0 && !is_alive(box.id)) log_fault("a value is used after it was destroyed");
  return box.hash;
}

unsigned take_box(Box box) {
  retire(box.id);
  return box.hash;
}
#endif

void open_ledger(void) {
  boxes_made = boxes_alive = last_id = 0;
  objects_before = objects;
}

void close_ledger(void) {
  if (boxes_alive != 0) log_fault("a value is never destroyed");
  if (objects != objects_before) log_fault("constructors and destructors do not pair up");
}
