# An element set has classes and properties.
kind: elements
prefix: book
# A term's IRI is the namespace and its identifier. Choose your own before you publish.
namespace: https://example.org/ns/books/
title: Book elements
description: Classes and properties for describing a printed book.
license: https://creativecommons.org/publicdomain/zero/1.0/
