causeway:
  core:
    meta-model:
      introspector:
        policy: annotation_required
