format: 1
title: ISBD Vocabularies
description: The elements and controlled terms of the International Standard Bibliographic Description, to read, search and use as linked data.
language: en
