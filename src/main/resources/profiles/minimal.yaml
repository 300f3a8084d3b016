description: Enough to cite a study
required: [title, creator, doi, publicationDate]
