#pragma once

#include <algorithm>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <vector>

namespace sarex {

/// A list with value semantics whose copies share every item that neither has changed.
/// It makes a copy of a project cheap enough to serve as an undo step or to hand to another thread.
template <class T>
class SharedList {
    using Items = std::vector<std::shared_ptr<T>>;

public:
    class Iterator {
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = const T*;
        using reference = const T&;

        Iterator() = default;
        explicit Iterator(const std::shared_ptr<T>* item) : item_(item) {}
        const T& operator*() const { return **item_; }
        const T* operator->() const { return item_->get(); }
        Iterator& operator++() {
            ++item_;
            return *this;
        }
        Iterator operator++(int) { return Iterator(item_++); }
        bool operator==(const Iterator&) const = default;

    private:
        const std::shared_ptr<T>* item_ = nullptr;
    };

    SharedList() = default;
    SharedList(std::initializer_list<T> items) {
        for (const T& item : items)
            append(item);
    }

    int size() const { return items_ ? static_cast<int>(items_->size()) : 0; }
    bool empty() const { return size() == 0; }
    const T& operator[](int index) const { return *items_->at(index); }
    Iterator begin() const { return Iterator(items_ ? items_->data() : nullptr); }
    Iterator end() const { return Iterator(items_ ? items_->data() + items_->size() : nullptr); }

    /// The reference must not be used after this list, or anything that holds it, has been copied.
    T& edit(int index) {
        std::shared_ptr<T>& item = own().at(index);
        if (item.use_count() > 1)
            item = std::make_shared<T>(*item);
        return *item;
    }

    T& insert(int index, T item) {
        Items& items = own();
        return **items.insert(items.begin() + index, std::make_shared<T>(std::move(item)));
    }
    T& append(T item) { return insert(size(), std::move(item)); }

    void swapItems(int a, int b) {
        Items& items = own();
        std::swap(items.at(a), items.at(b));
    }

    template <class Predicate>
    void removeIf(Predicate unwanted) {
        if (std::any_of(begin(), end(), unwanted))
            std::erase_if(own(), [&](const std::shared_ptr<T>& item) { return unwanted(*item); });
    }

    bool operator==(const SharedList& other) const {
        return items_ == other.items_ || std::equal(begin(), end(), other.begin(), other.end(),
                                                    [](const T& a, const T& b) { return &a == &b || a == b; });
    }

private:
    Items& own() {
        if (!items_)
            items_ = std::make_shared<Items>();
        else if (items_.use_count() > 1)
            items_ = std::make_shared<Items>(*items_);
        return *items_;
    }

    std::shared_ptr<Items> items_;
};

} // namespace sarex
