# A concept scheme has the values that an element can take. It is published as SKOS.
kind: concepts
prefix: binding
namespace: https://example.org/ns/bindings/
title: Bindings
description: The ways in which the leaves of a book are held together.
license: https://creativecommons.org/publicdomain/zero/1.0/
