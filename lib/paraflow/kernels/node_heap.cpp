#include "paraflow/kernels/node_heap.hpp"

#include <boost/heap/d_ary_heap.hpp>
#include <boost/heap/fibonacci_heap.hpp>
#include <utility>
#include <vector>

namespace paraflow {
namespace {

/// Boost's heaps put the greatest element first.
struct ComesLater {
  const NodeHeap::Precedes* precedes = nullptr;

  bool operator()(Node a, Node b) const { return (*precedes)(b, a); }
};

template <class Heap>
class BoostHeap final : public NodeHeap {
 public:
  BoostHeap(Node node_count, Precedes precedes)
      : precedes_(std::move(precedes)), heap_(ComesLater{&precedes_}), handles_(node_count) {}

  [[nodiscard]] bool empty() const override { return heap_.empty(); }
  void push(Node node) override { handles_[node] = heap_.push(node); }
  void promote(Node node) override { heap_.increase(handles_[node]); }
  Node pop() override {
    const Node node = heap_.top();
    heap_.pop();
    return node;
  }

 private:
  Precedes precedes_;
  Heap heap_;
  std::vector<typename Heap::handle_type> handles_;
};

}  // namespace

std::unique_ptr<NodeHeap> NodeHeap::create(HeapKind kind, Node node_count, Precedes precedes) {
  namespace heap = boost::heap;
  using Fibonacci = heap::fibonacci_heap<Node, heap::compare<ComesLater>>;
  using Binary =
      heap::d_ary_heap<Node, heap::arity<2>, heap::mutable_<true>, heap::compare<ComesLater>>;
  if (kind == HeapKind::fibonacci) {
    return std::make_unique<BoostHeap<Fibonacci>>(node_count, std::move(precedes));
  }
  return std::make_unique<BoostHeap<Binary>>(node_count, std::move(precedes));
}

}  // namespace paraflow
