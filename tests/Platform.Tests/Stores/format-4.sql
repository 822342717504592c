
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA ingestion;

CREATE SCHEMA timetables;

CREATE FUNCTION ingestion.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update ingestion.mt_streams set is_archived = TRUE where id = streamid ;
  update ingestion.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;

CREATE FUNCTION ingestion.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(ingestion.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;
RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;

CREATE FUNCTION ingestion.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(ingestion.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;

CREATE FUNCTION ingestion.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(ingestion.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;

CREATE FUNCTION ingestion.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date
$$;

CREATE FUNCTION ingestion.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time
$$;

CREATE FUNCTION ingestion.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp
$$;

CREATE FUNCTION ingestion.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz
$$;

CREATE FUNCTION ingestion.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = ingestion.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = ingestion.mt_jsonb_path_to_array(target, '\.');
        retval = ingestion.mt_jsonb_copy(retval, location, target_path);
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;
RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = ingestion.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = ingestion.mt_jsonb_path_to_array((patch->>'path')::text, '\.');
        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;
        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = ingestion.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = ingestion.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = ingestion.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = ingestion.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = ingestion.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = ingestion.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = ingestion.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = ingestion.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = ingestion.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = ingestion.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = ingestion.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = ingestion.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;
        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;
        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;

CREATE FUNCTION ingestion.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION ingestion.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO ingestion.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();
END;
$$;

CREATE FUNCTION ingestion.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from ingestion.mt_event_progression where name = shard_name;
    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO ingestion.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into ingestion.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update ingestion.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into ingestion.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;

CREATE FUNCTION ingestion.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], causation_ids character varying[], correlation_ids character varying[], headers jsonb[], user_names character varying[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from ingestion.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from ingestion.mt_streams where id = stream;
    end if;
	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into ingestion.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from ingestion.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;
	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('ingestion.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into ingestion.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived, causation_id, correlation_id, headers, user_name)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, (now() at time zone 'utc'), dotnet_types[index], FALSE, causation_ids[index], correlation_ids[index], headers[index], user_names[index]);
		index := index + 1;
	end loop;
	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update ingestion.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;
	return return_value;
END
$$;

CREATE FUNCTION ingestion.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;

CREATE FUNCTION timetables.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update timetables.mt_streams set is_archived = TRUE where id = streamid ;
  update timetables.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;

CREATE FUNCTION timetables.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(timetables.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;
RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;

CREATE FUNCTION timetables.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(timetables.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;

CREATE FUNCTION timetables.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(timetables.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;

CREATE FUNCTION timetables.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date
$$;

CREATE FUNCTION timetables.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time
$$;

CREATE FUNCTION timetables.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp
$$;

CREATE FUNCTION timetables.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz
$$;

CREATE FUNCTION timetables.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = timetables.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = timetables.mt_jsonb_path_to_array(target, '\.');
        retval = timetables.mt_jsonb_copy(retval, location, target_path);
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;
RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = timetables.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = timetables.mt_jsonb_path_to_array((patch->>'path')::text, '\.');
        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;
        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = timetables.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = timetables.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = timetables.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = timetables.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = timetables.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = timetables.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = timetables.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = timetables.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = timetables.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = timetables.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = timetables.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = timetables.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;
        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;
        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;

CREATE FUNCTION timetables.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION timetables.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO timetables.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();
END;
$$;

CREATE FUNCTION timetables.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from timetables.mt_event_progression where name = shard_name;
    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO timetables.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into timetables.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update timetables.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into timetables.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;

CREATE FUNCTION timetables.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], causation_ids character varying[], correlation_ids character varying[], headers jsonb[], user_names character varying[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from timetables.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from timetables.mt_streams where id = stream;
    end if;
	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into timetables.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from timetables.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;
	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('timetables.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into timetables.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived, causation_id, correlation_id, headers, user_name)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, (now() at time zone 'utc'), dotnet_types[index], FALSE, causation_ids[index], correlation_ids[index], headers[index], user_names[index]);
		index := index + 1;
	end loop;
	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update timetables.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;
	return return_value;
END
$$;

CREATE FUNCTION timetables.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE ingestion.enrolment_events (
    id text NOT NULL COLLATE pg_catalog."C",
    arrival bigint NOT NULL,
    timetable text NOT NULL COLLATE pg_catalog."C",
    student_key integer NOT NULL,
    exam text NOT NULL COLLATE pg_catalog."C",
    enrol boolean NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    trace_parent text,
    pending boolean DEFAULT true NOT NULL
);

ALTER TABLE ingestion.enrolment_events ALTER COLUMN arrival ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME ingestion.enrolment_events_arrival_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE ingestion.import_requests (
    timetable text NOT NULL,
    request_id text NOT NULL,
    fingerprint bytea NOT NULL,
    response bytea NOT NULL
);

CREATE TABLE ingestion.kept_settings (
    timetable text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL
);

CREATE TABLE ingestion.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE ingestion.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);

CREATE TABLE ingestion.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE ingestion.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-19 19:15:36.017097+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    correlation_id character varying,
    causation_id character varying,
    headers jsonb,
    user_name character varying,
    is_archived boolean DEFAULT false
);

CREATE SEQUENCE ingestion.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE ingestion.mt_events_sequence OWNED BY ingestion.mt_events.seq_id;

CREATE TABLE ingestion.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE ingestion.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);

CREATE TABLE ingestion.outbox (
    sequence bigint NOT NULL,
    owner bigint NOT NULL,
    trace_parent character varying NOT NULL
);

CREATE TABLE ingestion.parked_events (
    id integer NOT NULL,
    fingerprint bytea NOT NULL,
    body bytea NOT NULL,
    reason text NOT NULL,
    event_id text NOT NULL,
    timetable text NOT NULL,
    folded_student text NOT NULL,
    parked_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ingestion.parked_events ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME ingestion.parked_events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE ingestion.snapshots (
    hash text NOT NULL,
    base_hash text,
    depth integer NOT NULL,
    content bytea NOT NULL
);

CREATE TABLE ingestion.students (
    timetable text NOT NULL COLLATE pg_catalog."C",
    key integer NOT NULL,
    id text NOT NULL,
    folded_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL
);

CREATE TABLE ingestion.timetables (
    id text NOT NULL,
    version integer NOT NULL,
    hash text NOT NULL,
    next_student_key integer DEFAULT 0 NOT NULL,
    first_pending_at timestamp with time zone,
    last_pending_at timestamp with time zone
);

CREATE TABLE timetables.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE timetables.mt_doc_receipt (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE timetables.mt_doc_revision (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE timetables.mt_doc_solve (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE timetables.mt_doc_timetable (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE timetables.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);

CREATE TABLE timetables.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE timetables.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-19 19:15:36.259339+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    correlation_id character varying,
    causation_id character varying,
    headers jsonb,
    user_name character varying,
    is_archived boolean DEFAULT false
);

CREATE SEQUENCE timetables.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE timetables.mt_events_sequence OWNED BY timetables.mt_events.seq_id;

CREATE TABLE timetables.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE timetables.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);

CREATE TABLE timetables.outbox (
    sequence bigint NOT NULL,
    owner bigint NOT NULL,
    trace_parent character varying NOT NULL
);

INSERT INTO ingestion.enrolment_events OVERRIDING SYSTEM VALUE VALUES ('autumn-late', 1, 'autumn', 0, 'MATH', true, '2026-10-05 09:00:00+00', NULL, false);

INSERT INTO ingestion.kept_settings VALUES ('spring', 'column.enrolments.student', 'Who');
INSERT INTO ingestion.kept_settings VALUES ('spring', 'column.enrolments.exam', 'What');
INSERT INTO ingestion.kept_settings VALUES ('spring', 'first-day', '2027-05-10');
INSERT INTO ingestion.kept_settings VALUES ('spring', 'last-day', '2027-05-11');
INSERT INTO ingestion.kept_settings VALUES ('spring', 'start-times', '09:00');
INSERT INTO ingestion.kept_settings VALUES ('spring', 'slot-minutes', '120');

INSERT INTO ingestion.mt_events VALUES (1, 'f853628e-c6f2-430a-9823-06fe1f9ec973', 'autumn', 1, '{"hash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "version": 1, "timetable": "autumn"}', NULL, 'problem_imported_v1', '2026-12-19 19:15:40.171808+00', '*DEFAULT*', 'ExamPlatform.Ingestion.ProblemImported, ExamPlatform.Ingestion', 'da0b93a04e175ea31f06f3d2da4fccea', '00-da0b93a04e175ea31f06f3d2da4fccea-fce1f8e6899b1ef6-02', NULL, NULL, false);
INSERT INTO ingestion.mt_events VALUES (2, 'e4ea1f3f-b99d-4ca3-92ec-fe9283eeca9c', 'autumn', 2, '{"hash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "version": 2, "eventIds": ["autumn-late"], "timetable": "autumn"}', NULL, 'enrolments_changed_v1', '2026-12-19 19:15:50.274116+00', '*DEFAULT*', 'ExamPlatform.Ingestion.EnrolmentsChanged, ExamPlatform.Ingestion', '81bc58e582e8e81c12992ca403f5a98e', '00-81bc58e582e8e81c12992ca403f5a98e-a6d1c7701aa7f3e0-02', NULL, NULL, false);
INSERT INTO ingestion.mt_events VALUES (3, '06bd831e-aefc-4473-8b1c-f5576845e7de', 'spring', 1, '{"hash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "version": 1, "timetable": "spring"}', NULL, 'problem_imported_v1', '2026-12-20 02:41:54.895029+00', '*DEFAULT*', 'ExamPlatform.Ingestion.ProblemImported, ExamPlatform.Ingestion', '03f6f13cb3083e038bce4ca8b5ca3cae', '00-03f6f13cb3083e038bce4ca8b5ca3cae-6c363dea80311e37-02', NULL, NULL, false);
INSERT INTO ingestion.mt_events VALUES (4, '2e0a08c6-68ad-498d-ae20-bc96d55b1648', 'summer', 1, '{"hash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "version": 1, "timetable": "summer"}', NULL, 'problem_imported_v1', '2026-12-20 08:41:23.984169+00', '*DEFAULT*', 'ExamPlatform.Ingestion.ProblemImported, ExamPlatform.Ingestion', 'eff83edd2cc22b44089f86d97ee5622a', '00-eff83edd2cc22b44089f86d97ee5622a-eb57c0eb25508542-02', NULL, NULL, false);

INSERT INTO ingestion.mt_streams VALUES ('autumn', NULL, 2, '2026-12-19 19:15:39.168041+00', '2026-12-19 19:15:39.168041+00', '*DEFAULT*', 0, false);
INSERT INTO ingestion.mt_streams VALUES ('spring', NULL, 1, '2026-12-20 02:41:54.711193+00', '2026-12-20 02:41:54.711193+00', '*DEFAULT*', 0, false);
INSERT INTO ingestion.mt_streams VALUES ('summer', NULL, 1, '2026-12-20 08:41:23.838202+00', '2026-12-20 08:41:23.838202+00', '*DEFAULT*', 0, false);

INSERT INTO ingestion.parked_events OVERRIDING SYSTEM VALUE VALUES (1, '\x80a21b9e011389909026c7a4e4e8941a47bc829d7d8599c30a4270ec76a7ccaf', '\x7b226964223a22617574756d6e2d7061726b6564222c2274696d657461626c65223a22617574756d6e222c2273747564656e74223a22552d534958222c226578616d223a224d55534943222c22616374696f6e223a22656e726f6c222c226f636375727265644174223a22323032362d31302d30355430393a30303a30305a227d', 'The timetable "autumn" has no exam "MUSIC".', 'autumn-parked', 'autumn', 'U-SIX', '2026-12-19 19:15:50.11465+00');

INSERT INTO ingestion.snapshots VALUES ('568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1', NULL, 0, '\x1b1f0c0080aaaaaaeaff740de0b344819af912197af3f288040f800c0087704f48c80cf08384aa84bb66aaa93a888af902013e0007634124268901eeb439f0f305b9f0d0e0dfbf106a1478bc2eb62b102c5916782c3987318f0d842847561ba4183c3621490902c290ca68d2e0bbde1182d6d67ea466a9ec1bfcfb8e50476b29ca924b4c914d1abc2304ce52222b3c40c8126c5451dda4dfc88a185caf7e6f7692af120e5c5240195cae9e5f778ecb830ca9995e0106572f9bad6b56a959c51c5aa83562047b446cfcb1f885f8ad652da61cace1039c73b168f18670ad27e5732afb11620e787c4768b99a5f15fa0e84c857f88e904a948b5ccd68c66af0e85dff70efbafbaedb76ce3be79db33a218ec960b316e0510a67bbc23b5b374d6f2232e8c9d3843413329890a739b829f89e7453f3d73b324bcf0092c1cc7881969e032483b9f102c13d809f90ee81fc4d2cfd0d20197c335ea0a51f0192c1a3b1053d6147d05a4376b5e08a730621f09143b22b7ce7087bade3d110f147e010a4b5f49105fe937313824a133d495428cc023cdae0df81c092c3a5c8c574234e8fe8bd23341ba394608f947f623c61e177d1130b12ac86c4ce029ae224f43438ea489848ee775618c83a0c35b2a55ae023213437e5b56808b6cae967a454dcabab11e31cbe038b5c8b4de9df06cef9add60136c0ce0d5425fe6625244c4d98591f09331b1cf5ea489a8bee1c91521db310152495080fceb5c87d2af75aeb009d8238dd115a1d3508bc9e41fa2fb4d39dd6f35d0f87ed207f7ec253aa54b71d08850781c7f7a4cdeeb6a3550deb680f42ae1c1d97e4ce79b37155fe97e521c927bce92884b1f08953e68f2c9b7089893bafc9826d6fc20dee46422d112561b2006f0f494112a61bb0ef75543b805aed084d2c249fe4bf503ffe4ab07412788cff0610eca0222f65f156cff0f860558920b4634ef6ec990831851e7b3efe92b43f185c1dc1ce5557714e899427f61515b7a38a45cb4935fa16ba0de922f169545f498862d59606f9e3a3b0889fdb25a265236c0dbe7784544e699f32fb81c2fc7c656bd117d561ac0a3f73842cdc6c2dea5305bd23c4d192b4b5e8536829faebb93c5f7880c7c057dc6e84bd1451b6c08da81b');
INSERT INTO ingestion.snapshots VALUES ('fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3', '568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1', 1, '\x8b08800000e60f06302c335d7d2cea0fb60800000003');
INSERT INTO ingestion.snapshots VALUES ('d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6', NULL, 0, '\x1b74040080aaaaaaeaff74e7b33a809a01382484de3cc303221d2012d221321212201dfc20ae2a6ea119ba18888afa020e360007634124268901eeb449c20ff08d72833b3ce06b60386cde5e61a05113c30106816712cd5c144ebe3996aedce0ac8197dada5b6c1acbd4e00e4783dab5c5c0cf54420ca4b19694b80412c3e896d86b1716dda42fc6fc33d3f7dd2fc0e3478396aa3a85d81bedf8cdae07bbb24fd6c220d01d6e308825f04d4e6d5312d53af02bbb5e0df6c33e396b9d3ec22dd4d2c36805053873a1a477386beb424d4af2007e24dd48ae074f381a48ad6ebc16fc4129c1c0d34c3eea1d6eb00693d43e1b22fe0cc87b6e2d9e12c39d293536106e2c170e0a855980160dee003863b5da031752ca171b4f98a7a7c49ae1a824c81bef6bce3590c65a7450cb37ca30bb01ea25c179b99aabd09ec57b1da2d70655a6423f1d86186bbb0e6c522d16ac7fcb94d27bad59a9017665a02ac9cbe2590ab65a1207c136a4587a62af47b07b917a3ecb4a65f51293fc03f5f49fbdc60bc3a17f6518e8a730efcae6bd5ee17022110e3068738afa6286b0a974369868fecb71fa54b3c8d36bd5559c5522654b0e31886d16a6b0678935d8b4de39de386cbb10a89b35d098f99f6360117f3e9e112dbf99b4c18dd620964b9c6222e72bcc9d29dbb3ec544ba9e2a4f5484c4df72c8e2ce88341e81ab9ed59b6deade27a2d2fae2ebcc874c7b2184c5c58483d14510b');
INSERT INTO ingestion.snapshots VALUES ('4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d', NULL, 0, '\x1b6f060080aaaaaaeaff740de0b378829a396406a4de223c0212022012c021c21312201dec206e2aeea1196aaa06a2a2be40800dc0c15810894962803b6d92f017e4ca5385df7f612c41e0f1f0fa0b048b96041e200499596d926c70e29e626e2615beeb1d61d452eb6bac16f3a9c2ef0742695663900de710036b1e24471839490eac06d22dc9684d4575f3e932106a2a662da1ef40087c83ef083107b9cad50ed5580d1ebdebef57eec7caddefdc4fef9c77cef20c366ba99b2573b21bbc5b06829662eb95280823cf3c46bbc1778e70d2d266fde38fc0e328b5c64312f823a72a04952a7a96a05098d9f5aff07b6058c854243f8e886b6444dd007a0f846a2d487665523ec578c23c26d1ce6204ab21a9136cc64096692a812d960ceffd696eca5bd1d1fb126c1c65a6fcdb454a593b77e5c0432ad922f5af13a7f456caa4d4003b315095f8c54a48ea855324afb51e08da92d895ea9803bce9f55c8da9d4a602ab11a287011eac9e03616c568e479de5d454ecc5206f51b043d3b2341d05de4481fb36d6f39d96cb5d0f4b12624a3d38a57291b032be4156688039cdd0192ff06b10e698e14d9b98d745e3e3115eb91fd97520649e7c6de5a970701f923be70fe9911f65f311e568e4b0105ae633c7c48724ef96650c1c8381dee784b7eb2dc520b38c806b40ab8150c5027649fe0be5f05f468b678147fb9c40b00f1579c90f6fe5028f03ab4a00a1ce29dab32b15620afde52cf97d4ed194e272e2f9afc4d387b6fb8160976230714e899427f6db14d759c536e4c41282afba4df12ae1a9a9df2544b16a8b93fcf37758c49fdd06d1f22e6c15be778498cff11413fb94c27c6e655bd117d5612c0affdd119270b5ada87f16d88e109a45a95b516b8baf9e502ef9f9ca133c26be61590827c9a26c4114510b');

INSERT INTO ingestion.students VALUES ('autumn', 0, 'U-FIVE', 'U-FIVE', '');
INSERT INTO ingestion.students VALUES ('autumn', 2, 'U-ONE', 'U-ONE', '');
INSERT INTO ingestion.students VALUES ('autumn', 3, 'U-SEVEN', 'U-SEVEN', '');
INSERT INTO ingestion.students VALUES ('autumn', 4, 'U-SIX', 'U-SIX', '');
INSERT INTO ingestion.students VALUES ('autumn', 5, 'U-THREE', 'U-THREE', '');
INSERT INTO ingestion.students VALUES ('autumn', 6, 'U-TWO', 'U-TWO', '');
INSERT INTO ingestion.students VALUES ('spring', 0, 'U-ONE', 'U-ONE', '');
INSERT INTO ingestion.students VALUES ('spring', 1, 'U-TWO', 'U-TWO', '');
INSERT INTO ingestion.students VALUES ('summer', 0, 'U-FIVE', 'U-FIVE', '');
INSERT INTO ingestion.students VALUES ('summer', 1, 'U-ONE', 'U-ONE', '');
INSERT INTO ingestion.students VALUES ('summer', 2, 'U-THREE', 'U-THREE', '');
INSERT INTO ingestion.students VALUES ('summer', 3, 'U-TWO', 'U-TWO', '');

INSERT INTO ingestion.timetables VALUES ('autumn', 2, 'fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3', 7, NULL, NULL);
INSERT INTO ingestion.timetables VALUES ('spring', 1, 'd0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6', 2, NULL, NULL);
INSERT INTO ingestion.timetables VALUES ('summer', 1, '4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d', 4, NULL, NULL);

INSERT INTO timetables.mt_doc_receipt VALUES ('autumn/kept', '{"id": "autumn/kept", "digest": "02034b7bfc7eb67dc6ece7cb828dbcbf", "number": 2}', '2026-12-19 19:15:45.683877+00', '01a28fbb-4992-4dc2-b3f6-7d8e0f8da565', 'ExamPlatform.Timetables.Receipt');

INSERT INTO timetables.mt_doc_revision VALUES ('timetables/autumn/revisions/1', '{"id": "timetables/autumn/revisions/1", "exams": ["MATH", "PHYS", "CHEM", "HIST", "LAW", "ART"], "ticks": 639333045446596758, "author": "office", "number": 1, "position": 3, "timetable": "autumn", "checkpoint": 2}', '2026-12-19 19:15:44.756914+00', '01a28fbb-45ef-491f-b2ff-a57b21e6ff03', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/autumn/revisions/2', '{"id": "timetables/autumn/revisions/2", "exams": ["PHYS"], "ticks": 639333045456396771, "author": "office", "number": 2, "position": 5, "timetable": "autumn", "checkpoint": 2}', '2026-12-19 19:15:45.683877+00', '01a28fbb-498d-483a-aed5-87c50f09315f', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/autumn/revisions/3', '{"id": "timetables/autumn/revisions/3", "exams": ["PHYS"], "ticks": 639333045460020058, "author": "office", "number": 3, "position": 7, "timetable": "autumn", "checkpoint": 2}', '2026-12-19 19:15:46.007003+00', '01a28fbb-4ad6-4d7e-8b9a-79e9906421b0', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/autumn/revisions/4', '{"id": "timetables/autumn/revisions/4", "exams": ["ART"], "ticks": 639333045481742765, "author": "office", "number": 4, "position": 15, "timetable": "autumn", "checkpoint": 2}', '2026-12-19 19:15:48.186688+00', '01a28fbb-5356-44eb-b666-1c3ed358e1e7', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/autumn/revisions/5', '{"id": "timetables/autumn/revisions/5", "exams": ["MATH", "PHYS", "CHEM", "LAW"], "ticks": 639333045499418435, "author": "office", "number": 5, "position": 21, "timetable": "autumn", "checkpoint": 20}', '2026-12-19 19:15:49.972306+00', '01a28fbb-5a44-4253-b299-a7df148ba77f', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/autumn/revisions/6', '{"id": "timetables/autumn/revisions/6", "exams": [], "ticks": 639333045508301397, "author": "enrolment-events", "number": 6, "position": 28, "timetable": "autumn", "checkpoint": 20}', '2026-12-19 19:15:50.855269+00', '01a28fbb-5dc6-4425-9ae3-152ab339b3b0', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/spring/revisions/1', '{"id": "timetables/spring/revisions/1", "exams": ["ALG", "BIO"], "ticks": 639333313163556469, "author": "root", "number": 1, "position": 6, "timetable": "spring", "checkpoint": 5}', '2026-12-20 02:41:56.379601+00', '01a29153-c69a-4dbd-a73d-888cd9f8551f', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/spring/revisions/2', '{"id": "timetables/spring/revisions/2", "exams": [], "ticks": 639333379928879034, "author": "office", "number": 2, "position": 13, "timetable": "spring", "checkpoint": 5}', '2026-12-20 04:33:12.903255+00', '01a291b9-a6c6-4ba7-b892-2a9f81505be9', 'ExamPlatform.Timetables.RevisionIndex');
INSERT INTO timetables.mt_doc_revision VALUES ('timetables/summer/revisions/1', '{"id": "timetables/summer/revisions/1", "exams": ["ALG"], "ticks": 639333528848679623, "author": "office", "number": 1, "position": 6, "timetable": "summer", "checkpoint": 5}', '2026-12-20 08:41:24.897461+00', '01a2929c-e2a0-47f1-b712-62641b14f33b', 'ExamPlatform.Timetables.RevisionIndex');

INSERT INTO timetables.mt_doc_solve VALUES ('timetables/autumn/solves/2', '{"id": "timetables/autumn/solves/2", "end": {"at": "2026-12-19T19:15:47.9469905+00:00", "hash": "abffa67f7b045604536827a2c2ec118cd87fcf193dc7896f51ad16892f25738d", "curve": [], "solve": 2, "author": "", "failure": null, "request": null, "revision": null, "movesTried": 0, "previousHash": "da749e8731840a11bddc0d1a7afb3e9500dfcf2c042c3f9e4a39ea344dcd3df4"}, "start": null, "number": 2, "request": {"at": "2026-12-19T19:15:46.4706323+00:00", "hash": "2aeb9fc7167180d5bfccbbbf35f309127f9fc925ccf104a43bd61d6db3a45e32", "owner": 350967243414861, "solve": 2, "author": "office", "reason": "a test", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 10, "threads": 0, "calendar": null, "replicas": 1}, "request": null, "automatic": false, "traceParent": "00-e6b17067a99875af0d42dc6d8de9a2ed-43a477d1dddfe18e-02", "previousHash": "479cb56740e9a49e4af14bec88d88cc7c4ad9cf12c5f6d30df38d8dfa355e02c"}, "outcomes": [], "rebasing": false, "bestPosition": 0, "stopRequested": true}', '2026-12-19 19:15:47.991592+00', '01a28fbb-5296-4bfe-b57b-7c27fe8aede7', 'ExamPlatform.Timetables.SolveState');
INSERT INTO timetables.mt_doc_solve VALUES ('timetables/autumn/solves/1', '{"id": "timetables/autumn/solves/1", "end": {"at": "2026-12-19T19:15:49.9430308+00:00", "hash": "971967737eeb618ab8546d243af21e55493b3979dba630c476322f0af709a75e", "curve": [{"raw": 0, "seconds": 0.99}, {"raw": 0, "seconds": 1.498}], "solve": 1, "author": "", "failure": null, "request": null, "revision": 5, "movesTried": 924, "previousHash": "6027be695db0cc150de0a76b7bbeb855317fa7d2cbb02847c1ad72372987f643"}, "start": {"at": "2026-12-19T19:15:46.4063975+00:00", "hash": "479cb56740e9a49e4af14bec88d88cc7c4ad9cf12c5f6d30df38d8dfa355e02c", "solve": 1, "author": "", "request": null, "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "baseRevision": 3, "previousHash": "6f54d05b6ab516471835825080044dceb391b628596f9a3a27a17327cefd1691", "problemVersion": 1}, "number": 1, "request": {"at": "2026-12-19T19:15:46.251523+00:00", "hash": "6f54d05b6ab516471835825080044dceb391b628596f9a3a27a17327cefd1691", "owner": 350967243414861, "solve": 1, "author": "office", "reason": "a test", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1.5, "threads": 0, "calendar": null, "replicas": 2}, "request": null, "automatic": false, "traceParent": "00-d660b5b46aafd2a2b04aaf5dc59aaf86-19c7ae5c443b33ca-02", "previousHash": "b5bb7df1e34a05170a7702934179b334afcc36591de630cc520d8d787e4d3ebc"}, "outcomes": [{"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 462, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.9096003}, "failure": null, "replica": 0}, {"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 462, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.9215373}, "failure": null, "replica": 1}, {"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 0, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.0858807}, "failure": null, "replica": 2}], "rebasing": true, "bestPosition": 16, "stopRequested": false}', '2026-12-19 19:15:49.972306+00', '01a28fbb-5a44-4701-bb0c-e60e39f3ccba', 'ExamPlatform.Timetables.SolveState');
INSERT INTO timetables.mt_doc_solve VALUES ('timetables/autumn/solves/3', '{"id": "timetables/autumn/solves/3", "end": {"at": "2026-12-19T19:15:50.8306376+00:00", "hash": "dfdd13a06de1628c2199c13f74a0462c7f409342fa405db73b75e85ce60da6a2", "curve": [{"raw": 0, "seconds": 0}], "solve": 3, "author": "", "failure": null, "request": null, "revision": 6, "movesTried": 0, "previousHash": "c5b09ce8faf7a11b25a4e5d6c965fcb2dede01917e96799ce67669807a59ebb2"}, "start": {"at": "2026-12-19T19:15:50.4376866+00:00", "hash": "b26d4f179a90719fc39dd8d30d6d914aecd2b750bd0cd7be9d6c24062535f502", "solve": 3, "author": "", "request": null, "problemHash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "baseRevision": 5, "previousHash": "9a40dfc39e8d35263fb3478c0082beb7c6a1e121e6c15c50f9454d80a4255214", "problemVersion": 2}, "number": 3, "request": {"at": "2026-12-19T19:15:50.4373973+00:00", "hash": "9a40dfc39e8d35263fb3478c0082beb7c6a1e121e6c15c50f9454d80a4255214", "owner": 350967243414861, "solve": 3, "author": "enrolment-events", "reason": "Enrolments changed", "options": {"seed": 1, "moves": null, "repair": true, "seconds": 1, "threads": 0, "calendar": null, "replicas": 1}, "request": null, "automatic": true, "traceParent": "00-81bc58e582e8e81c12992ca403f5a98e-5605088064c5a1af-02", "previousHash": "dcacefa3d1125cf9cfcd66ea4d7a94dac4523f4a920fae354a389eaff46228c6"}, "outcomes": [{"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 0, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.001168}, "failure": null, "replica": 0}], "rebasing": false, "bestPosition": 0, "stopRequested": false}', '2026-12-19 19:15:50.855269+00', '01a28fbb-5dc6-487f-ac1f-92c73fb1e830', 'ExamPlatform.Timetables.SolveState');
INSERT INTO timetables.mt_doc_solve VALUES ('timetables/spring/solves/1', '{"id": "timetables/spring/solves/1", "end": {"at": "2026-12-20T02:41:56.3674023+00:00", "hash": "48d99e76889a7cd019c5ec8e64c76ca05e30bf48c6cfa9ee057a24f9c7a62de8", "curve": [{"raw": 16, "seconds": 0.233}, {"raw": 16, "seconds": 0.233}], "solve": 1, "author": "", "failure": null, "request": null, "revision": 1, "movesTried": 2056, "previousHash": "9306bde0ea8e3e874a66cacefd6eed5eb6a3f68c56a439307b95f48dcb20e8f5"}, "start": {"at": "2026-12-20T02:41:55.7122569+00:00", "hash": "35f6f728c9292cd3a8e7d172880a57a7c7fc195bad032ca541eac74e67aaf4b0", "solve": 1, "author": "", "request": null, "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "baseRevision": 0, "previousHash": "469e2a02d956d7902c36a4df7980971fa9362b24633c6747954a24e1946fa187", "problemVersion": 1}, "number": 1, "request": {"at": "2026-12-20T02:41:55.6430747+00:00", "hash": "469e2a02d956d7902c36a4df7980971fa9362b24633c6747954a24e1946fa187", "owner": 7038471107657986, "solve": 1, "author": "root", "reason": "", "options": {"seed": 1, "moves": 2000, "repair": false, "seconds": null, "threads": 1, "calendar": null, "replicas": 1}, "request": null, "automatic": false, "traceParent": "00-5111455fbdc3300d46c05167c0ecb168-e7c53742e322e085-02", "previousHash": "06d97f9dbc67d145daf59b500c3dc7ec82a71f6eef85df3dc7d427138f4cdc88"}, "outcomes": [{"result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 2056, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.2077313}, "failure": null, "replica": 0}], "rebasing": false, "bestPosition": 0, "stopRequested": false}', '2026-12-20 02:41:56.379601+00', '01a29153-c69a-4f9e-80b1-48af9b5a9ddc', 'ExamPlatform.Timetables.SolveState');
INSERT INTO timetables.mt_doc_solve VALUES ('timetables/spring/solves/2', '{"id": "timetables/spring/solves/2", "end": {"at": "2026-12-20T04:33:12.8917349+00:00", "hash": "6c9237949d67e2fc0305f8bdaa0a8c286cac6f43590285c29aeade9bd68488ac", "curve": [{"raw": 16, "seconds": 0}], "solve": 2, "author": "", "failure": null, "request": null, "revision": 2, "movesTried": 40076, "previousHash": "63aa2171674a1ccaa783df03b127daf30d69cf4d61891872b82f366dc0c4a5a6"}, "start": {"at": "2026-12-20T04:33:12.0362436+00:00", "hash": "7db5047736c3b59cfbcaae5f9cefc448793ed455f430ab82954194a95513931d", "solve": 2, "author": "", "request": null, "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "baseRevision": 1, "previousHash": "8926c9ead92519e04042584c66f05b62266c41f99dde9d5d8f40f62fa7e19a82", "problemVersion": 1}, "number": 2, "request": {"at": "2026-12-20T04:33:12.0130184+00:00", "hash": "8926c9ead92519e04042584c66f05b62266c41f99dde9d5d8f40f62fa7e19a82", "owner": 7744126628219876, "solve": 2, "author": "office", "reason": "a test", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 10, "threads": 0, "calendar": null, "replicas": 2}, "request": null, "automatic": false, "traceParent": "00-efc75388ec50261e9f152a52453cc9b1-f801340c04160ce2-02", "previousHash": "48d99e76889a7cd019c5ec8e64c76ca05e30bf48c6cfa9ee057a24f9c7a62de8"}, "outcomes": [{"result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 20038, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1150157}, "failure": null, "replica": 1}, {"result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 20038, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1150154}, "failure": null, "replica": 0}], "rebasing": false, "bestPosition": 10, "stopRequested": false}', '2026-12-20 04:33:12.903255+00', '01a291b9-a6c6-4375-a518-cc87a5531660', 'ExamPlatform.Timetables.SolveState');
INSERT INTO timetables.mt_doc_solve VALUES ('timetables/summer/solves/1', '{"id": "timetables/summer/solves/1", "end": {"at": "2026-12-20T08:41:24.8887592+00:00", "hash": "47d9c8b46cb73e226364c41a6e18dcd8e357a9f5c42390ecbd22845f8019e1a0", "curve": [{"raw": 0, "seconds": 0}], "solve": 1, "author": "", "failure": null, "request": null, "revision": 1, "movesTried": 329, "previousHash": "6c3bd6c4774f74e30e3ae4f1920ff4e18f3163d3f425808509ab322d17dbfd53"}, "start": {"at": "2026-12-20T08:41:24.3865406+00:00", "hash": "4127cfabd66ff46493c6fa96eea1d5cd4007867b22558881c79f85e7f2db0593", "solve": 1, "author": "", "request": null, "problemHash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "baseRevision": 0, "previousHash": "4860029c2f026eee133189aa5bb83f5d4f274875f3fb0aebbda737d5827ce662", "problemVersion": 1}, "number": 1, "request": {"at": "2026-12-20T08:41:24.3821299+00:00", "hash": "4860029c2f026eee133189aa5bb83f5d4f274875f3fb0aebbda737d5827ce662", "owner": 5073644253112992, "solve": 1, "author": "office", "reason": "", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1, "threads": 0, "calendar": null, "replicas": 1, "secondsSpent": 0.25}, "request": null, "automatic": false, "traceParent": "00-e7971d09662a4431b36a073e622c3e4a-875b639574aeade2-02", "previousHash": "a1735f9ad6b798b4793545d7306ef81bb7e16a4f0f3db405be4a36bd820f7245"}, "outcomes": [{"result": {"raw": 0, "broken": 0, "leftOut": 0, "stopped": false, "threads": 1, "movesTried": 329, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1270834}, "failure": null, "replica": 0}], "rebasing": false, "bestPosition": 0, "stopRequested": false}', '2026-12-20 08:41:24.897461+00', '01a2929c-e2a0-4524-95a7-08c516ae57c8', 'ExamPlatform.Timetables.SolveState');

INSERT INTO timetables.mt_doc_timetable VALUES ('autumn', '{"id": "autumn", "busy": false, "latest": {"at": "2026-12-19T19:15:50.8301397+00:00", "hash": "c5b09ce8faf7a11b25a4e5d6c965fcb2dede01917e96799ce67669807a59ebb2", "score": {"costs": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 120}}, "author": "enrolment-events", "before": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "number": 6, "origin": {"kind": "Repair", "reason": "Enrolments changed", "solver": {"solve": 3, "result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 0, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.001168}, "options": {"seed": 1, "moves": null, "repair": true, "seconds": 1, "threads": 1, "calendar": null, "replicas": 1}, "rebased": false}, "traceId": "81bc58e582e8e81c12992ca403f5a98e", "revertedTo": null}, "carried": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 0, "eventCount": 1, "parentHash": "6027be695db0cc150de0a76b7bbeb855317fa7d2cbb02847c1ad72372987f643", "problemHash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "previousHash": "930fbc21bdc5ab2701c964ee8121445cb2ed12d40f0389495eeadddf73713413", "firstEventIds": ["autumn-late"], "problemVersion": 2}, "solves": [], "pending": [], "problem": {"hash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "exams": 6, "version": 2, "students": 7, "generated": false}, "lastHash": "dfdd13a06de1628c2199c13f74a0462c7f409342fa405db73b75e85ce60da6a2", "position": 29, "createdAt": "2026-12-19T19:15:41.9013872+00:00", "published": 3, "updatedAt": "2026-12-19T19:15:50.8306376+00:00", "checkpoint": {"patches": 1, "position": 20, "patchedExams": 1}, "solveCount": 3, "attemptedVersion": 2}', '2026-12-19 19:15:50.855269+00', '01a28fbb-5dc6-49c8-a6c5-c5e9cea9fa42', 'ExamPlatform.Timetables.TimetableState');
INSERT INTO timetables.mt_doc_timetable VALUES ('spring', '{"id": "spring", "busy": false, "latest": {"at": "2026-12-20T04:33:12.8879034+00:00", "hash": "63aa2171674a1ccaa783df03b127daf30d69cf4d61891872b82f366dc0c4a5a6", "score": {"costs": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 2, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0}, "scoringVersion": 1}, "author": "office", "before": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "number": 2, "origin": {"kind": "Solve", "reason": "a test", "solver": {"solve": 2, "result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 20038, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1150154}, "options": {"seed": 1, "moves": null, "repair": false, "seconds": 10, "threads": 1, "calendar": null, "replicas": 2}, "rebased": false}, "traceId": "efc75388ec50261e9f152a52453cc9b1", "revertedTo": null}, "carried": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 0, "eventCount": 0, "parentHash": "9306bde0ea8e3e874a66cacefd6eed5eb6a3f68c56a439307b95f48dcb20e8f5", "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "previousHash": "53354ff164e24461b174a59458fe29a52b9fd5f63dd08a52bddbcea3bd7c4c4b", "firstEventIds": [], "problemVersion": 1}, "solves": [], "pending": [], "problem": {"hash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "exams": 2, "version": 1, "students": 2, "generated": false}, "lastHash": "6c9237949d67e2fc0305f8bdaa0a8c286cac6f43590285c29aeade9bd68488ac", "position": 14, "createdAt": "2026-12-20T02:41:55.3023551+00:00", "published": 0, "updatedAt": "2026-12-20T04:33:12.8917349+00:00", "checkpoint": {"patches": 1, "position": 5, "patchedExams": 0}, "solveCount": 2, "attemptedVersion": 0}', '2026-12-20 04:33:12.903255+00', '01a291b9-a6c6-4b43-b809-e5f0eb3220ed', 'ExamPlatform.Timetables.TimetableState');
INSERT INTO timetables.mt_doc_timetable VALUES ('summer', '{"id": "summer", "busy": false, "latest": {"at": "2026-12-20T08:41:24.8679623+00:00", "hash": "6c3bd6c4774f74e30e3ae4f1920ff4e18f3163d3f425808509ab322d17dbfd53", "score": {"costs": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 4, "concessions": {"splits": 1, "room-changes": 0, "rooms-opened": 2, "duties-needed": 2, "needless-splits": 1, "splits-across-groups": 1, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 150}, "scoringVersion": 2}, "author": "office", "before": {}, "number": 1, "origin": {"kind": "Solve", "reason": "", "solver": {"solve": 1, "result": {"raw": 0, "broken": 0, "leftOut": 0, "stopped": false, "threads": 1, "movesTried": 329, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1270834}, "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1, "threads": 1, "calendar": null, "replicas": 1, "secondsSpent": 0.25}, "rebased": false}, "traceId": "e7971d09662a4431b36a073e622c3e4a", "revertedTo": null}, "carried": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 1, "eventCount": 0, "parentHash": "", "problemHash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "previousHash": "bee43c5c42575cc6bb828987e1c6416f290a21a4b518f5db9dff46881af731bb", "firstEventIds": [], "problemVersion": 1}, "solves": [], "pending": [], "problem": {"hash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "exams": 1, "version": 1, "students": 4, "generated": false}, "lastHash": "47d9c8b46cb73e226364c41a6e18dcd8e357a9f5c42390ecbd22845f8019e1a0", "position": 7, "createdAt": "2026-12-20T08:41:24.213658+00:00", "published": 0, "updatedAt": "2026-12-20T08:41:24.8887592+00:00", "checkpoint": {"patches": 0, "position": 5, "patchedExams": 0}, "solveCount": 1, "attemptedVersion": 0}', '2026-12-20 08:41:24.897461+00', '01a2929c-e2a1-4ee4-9c6a-4dfbb9bd8e9f', 'ExamPlatform.Timetables.TimetableState');

INSERT INTO timetables.mt_events VALUES (1, '96f7a259-d28b-4664-8292-b3a08e2c8bc3', 'autumn', 1, '{"at": "2026-12-19T19:15:41.9013872+00:00", "hash": "95b680adc75fb8c962ce6970172cfbffa5ad0edfd1b0e7516fafb43785178e55", "author": "", "problem": {"hash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "exams": 6, "version": 1, "students": 7, "generated": false}, "request": null, "eventIds": [], "traceParent": "00-da0b93a04e175ea31f06f3d2da4fccea-bb6d8d16245bf30c-02", "previousHash": ""}', NULL, 'problem-recorded.v1', '2026-12-19 19:15:42.125638+00', '*DEFAULT*', 'ExamPlatform.Timetables.ProblemRecorded, ExamPlatform.Timetables', 'da0b93a04e175ea31f06f3d2da4fccea', NULL, NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (2, '374e1de6-d7b8-426d-ac7d-9146bb496262', 'autumn', 2, '{"at": "2026-12-19T19:15:44.6421908+00:00", "hash": "4f1b2e593e6476c0138ebade6b82f8bb839b21a4d7c46570f5c4a36b524d8a85", "moves": [{"to": {"slot": "1", "rooms": [{"room": "Hall", "apart": false, "seats": 3}], "pinned": false}, "exam": "MATH", "from": null, "delta": 258}, {"to": {"slot": "2", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "exam": "PHYS", "from": null, "delta": 256}, {"to": {"slot": "4", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "exam": "CHEM", "from": null, "delta": 2}, {"to": {"slot": "1", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "exam": "HIST", "from": null, "delta": 0}, {"to": {"slot": "9", "rooms": [{"room": "Annex", "apart": false, "seats": 1}], "pinned": false}, "exam": "LAW", "from": null, "delta": 0}, {"to": {"slot": "5", "rooms": [{"room": "Annex", "apart": false, "seats": 1}], "pinned": false}, "exam": "ART", "from": null, "delta": 0}], "author": "", "layout": {"codes": {"exams": ["MATH", "PHYS", "CHEM", "HIST", "LAW", "ART"], "rooms": ["Hall", "Annex"], "slots": ["1", "2", "3", "4", "5", "6", "7", "8", "9"]}, "exams": [], "content": "G2gAAICqqqrqn4hEVEEG4GAsiMQkMcCdNlHgFxlQCRwSDLidCm6q/bP0KWrpqE9LwUVWXj1A0SHX8RwB"}, "request": null, "breaches": [], "eventIds": [], "previousHash": "95b680adc75fb8c962ce6970172cfbffa5ad0edfd1b0e7516fafb43785178e55"}', NULL, 'changes-recorded.v1', '2026-12-19 19:15:44.720866+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', '628538741dd8358e2bf26dff8cbfcef5', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (3, 'c4bc46e4-b740-43d0-a5e6-7a420a86a27c', 'autumn', 3, '{"at": "2026-12-19T19:15:44.6596758+00:00", "hash": "e47e667b30f586b8a7676faa1eba9f36ea9fc0ea7141296565a42b349ba8644a", "score": {"costs": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 60}}, "author": "office", "before": {}, "number": 1, "origin": {"kind": "Edit", "reason": "by spreadsheet", "solver": null, "traceId": "628538741dd8358e2bf26dff8cbfcef5", "revertedTo": null}, "carried": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 6, "eventCount": 0, "parentHash": "", "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "previousHash": "4f1b2e593e6476c0138ebade6b82f8bb839b21a4d7c46570f5c4a36b524d8a85", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-19 19:15:44.720866+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', '628538741dd8358e2bf26dff8cbfcef5', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (4, '2911558a-9cbe-49f6-b67c-fe9df86aee15', 'autumn', 4, '{"at": "2026-12-19T19:15:45.6391857+00:00", "hash": "3ee14d7a2b6649204cb5b21142527e81e3a2cc532ac4fe9f221183e433b54f45", "moves": [{"to": {"slot": "3", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "exam": "PHYS", "from": {"slot": "2", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "delta": -384}], "author": "", "layout": {"codes": null, "exams": [1], "content": "iwyAAQEBAgEAAgAAAQIEAAIIAAICAgABAQEAAQED"}, "request": null, "breaches": [], "eventIds": [], "previousHash": "e47e667b30f586b8a7676faa1eba9f36ea9fc0ea7141296565a42b349ba8644a"}', NULL, 'changes-recorded.v1', '2026-12-19 19:15:45.67717+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', '8a479bf11a35d821e0c9f7e5e922b140', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (5, '1eb1c2e7-fa1e-45d2-a24a-6bae8ebe5db3', 'autumn', 5, '{"at": "2026-12-19T19:15:45.6396771+00:00", "hash": "acba6db7335331e7b3a5df6af389b565e56d4dd9636ce76fb15c149e2e68de61", "score": {"costs": {"next-day": 4, "back-to-back": 0, "later-same-day": 128, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 60}}, "author": "office", "before": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "number": 2, "origin": {"kind": "Move", "reason": "asked for", "solver": null, "traceId": "8a479bf11a35d821e0c9f7e5e922b140", "revertedTo": null}, "carried": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "request": {"id": "kept", "digest": "02034b7bfc7eb67dc6ece7cb828dbcbf"}, "moveCount": 1, "eventCount": 0, "parentHash": "e47e667b30f586b8a7676faa1eba9f36ea9fc0ea7141296565a42b349ba8644a", "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "previousHash": "3ee14d7a2b6649204cb5b21142527e81e3a2cc532ac4fe9f221183e433b54f45", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-19 19:15:45.67717+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', '8a479bf11a35d821e0c9f7e5e922b140', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (6, 'b9fa1e79-1578-41dc-8086-d93602f0905c', 'autumn', 6, '{"at": "2026-12-19T19:15:46.0016628+00:00", "hash": "7e704e04ea58a799367aac417ef67fd753e97061db282be5a2c72ff479b3d06a", "moves": [{"to": {"slot": "2", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "exam": "PHYS", "from": {"slot": "3", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "delta": 384}], "author": "", "layout": {"codes": null, "exams": [1], "content": "iwyAAQEBAQEAAgAAAQIEAAIIAAICAQABAQIAAQED"}, "request": null, "breaches": [], "eventIds": [], "previousHash": "acba6db7335331e7b3a5df6af389b565e56d4dd9636ce76fb15c149e2e68de61"}', NULL, 'changes-recorded.v1', '2026-12-19 19:15:46.005873+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', '63270f2ba097ed2c01f9d1329ed59694', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (10, '2e9cd4bb-bf8d-415e-b902-60944cdbc37c', 'autumn', 10, '{"at": "2026-12-19T19:15:46.4063975+00:00", "hash": "479cb56740e9a49e4af14bec88d88cc7c4ad9cf12c5f6d30df38d8dfa355e02c", "solve": 1, "author": "", "request": null, "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "baseRevision": 3, "previousHash": "6f54d05b6ab516471835825080044dceb391b628596f9a3a27a17327cefd1691", "problemVersion": 1}', NULL, 'solve-started.v1', '2026-12-19 19:15:46.413666+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveStarted, ExamPlatform.Timetables', NULL, NULL, NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (7, '84c540bf-6ff5-41a0-a580-c00dab2727c4', 'autumn', 7, '{"at": "2026-12-19T19:15:46.0020058+00:00", "hash": "d79bfc22cfa1687b4633d9debc3207271706b84f3ab96a0748d08b095e896fc6", "score": {"costs": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 60}}, "author": "office", "before": {"next-day": 4, "back-to-back": 0, "later-same-day": 128, "two-days-apart": 0}, "number": 3, "origin": {"kind": "Revert", "reason": "Back to revision 1", "solver": null, "traceId": "63270f2ba097ed2c01f9d1329ed59694", "revertedTo": 1}, "carried": {"next-day": 4, "back-to-back": 0, "later-same-day": 128, "two-days-apart": 0}, "request": null, "moveCount": 1, "eventCount": 0, "parentHash": "acba6db7335331e7b3a5df6af389b565e56d4dd9636ce76fb15c149e2e68de61", "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "previousHash": "7e704e04ea58a799367aac417ef67fd753e97061db282be5a2c72ff479b3d06a", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-19 19:15:46.005873+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', '63270f2ba097ed2c01f9d1329ed59694', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (8, '2d7ea449-ba60-4fed-9113-f9fa11244e4e', 'autumn', 8, '{"at": "2026-12-19T19:15:46.0989717+00:00", "hash": "b5bb7df1e34a05170a7702934179b334afcc36591de630cc520d8d787e4d3ebc", "author": "office", "reason": "", "request": null, "revision": 3, "previousHash": "d79bfc22cfa1687b4633d9debc3207271706b84f3ab96a0748d08b095e896fc6"}', NULL, 'published-moved.v1', '2026-12-19 19:15:46.121985+00', '*DEFAULT*', 'ExamPlatform.Timetables.PublishedMoved, ExamPlatform.Timetables', '03b4602cd312698d5f0c8e5bb2cd587e', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (9, '2b73494e-c07a-4994-8f46-3e47f981886f', 'autumn', 9, '{"at": "2026-12-19T19:15:46.251523+00:00", "hash": "6f54d05b6ab516471835825080044dceb391b628596f9a3a27a17327cefd1691", "owner": 350967243414861, "solve": 1, "author": "office", "reason": "a test", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1.5, "threads": 0, "calendar": null, "replicas": 2}, "request": null, "automatic": false, "traceParent": "00-d660b5b46aafd2a2b04aaf5dc59aaf86-19c7ae5c443b33ca-02", "previousHash": "b5bb7df1e34a05170a7702934179b334afcc36591de630cc520d8d787e4d3ebc"}', NULL, 'solve-requested.v1', '2026-12-19 19:15:46.292717+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveRequested, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (14, '8e5477c9-75e6-41cc-8393-03ec7bfd2b16', 'autumn', 14, '{"at": "2026-12-19T19:15:48.1738992+00:00", "hash": "9beff1ce0127d0937bf85e66fb0b5293fe412094231cd515ee8e87b76818810f", "moves": [{"to": {"slot": "6", "rooms": [{"room": "Annex", "apart": false, "seats": 1}], "pinned": true}, "exam": "ART", "from": {"slot": "5", "rooms": [{"room": "Annex", "apart": false, "seats": 1}], "pinned": false}, "delta": 0}], "author": "", "layout": {"codes": null, "exams": [5], "content": "CwuAAQEBBQEBAQABAQEIAgICBQEAAQQBAwED"}, "request": null, "breaches": [], "eventIds": [], "previousHash": "abffa67f7b045604536827a2c2ec118cd87fcf193dc7896f51ad16892f25738d"}', NULL, 'changes-recorded.v1', '2026-12-19 19:15:48.18176+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', '4fb1bec07e2fd1ec6b81b87e8fefcbd0', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (15, '1142fd37-2040-48e3-b0db-14403a8cc2e8', 'autumn', 15, '{"at": "2026-12-19T19:15:48.1742765+00:00", "hash": "d8e061e1583181914907003fa83f85f3de01568c5484649e35d573883dedadb6", "score": {"costs": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 60}}, "author": "office", "before": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "number": 4, "origin": {"kind": "Move", "reason": "Dewan ditutup – 試験", "solver": null, "traceId": "4fb1bec07e2fd1ec6b81b87e8fefcbd0", "revertedTo": null}, "carried": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 1, "eventCount": 0, "parentHash": "d79bfc22cfa1687b4633d9debc3207271706b84f3ab96a0748d08b095e896fc6", "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "previousHash": "9beff1ce0127d0937bf85e66fb0b5293fe412094231cd515ee8e87b76818810f", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-19 19:15:48.18176+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', '4fb1bec07e2fd1ec6b81b87e8fefcbd0', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (16, '5e3be728-138a-443d-865b-5b1a859c8fd4', 'autumn', 16, '{"at": "2026-12-19T19:15:49.1691088+00:00", "hash": "60d8c07cba734a43eeb0c7bdfde396eeef0fd411db87d878388dcb91197a4aa8", "solve": 1, "author": "", "outcome": {"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 462, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.9096003}, "failure": null, "replica": 0}, "request": null, "timetable": "G2wAAICqqqrqn4hEVVQH4GAsiMQkMcCdNlHg+mRANFASFoLbquCNnZ1DS1GnPrV1KFQExspfi0EEGy7QXsd1fCA=", "previousHash": "d8e061e1583181914907003fa83f85f3de01568c5484649e35d573883dedadb6"}', NULL, 'replica-finished.v1', '2026-12-19 19:15:49.238527+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-0ddce4d6b0588d45-02', NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (23, 'b0d411d5-a2d3-4aa4-97cd-04010042fa10', 'autumn', 23, '{"at": "2026-12-19T19:15:50.3553983+00:00", "hash": "dcacefa3d1125cf9cfcd66ea4d7a94dac4523f4a920fae354a389eaff46228c6", "author": "", "problem": {"hash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "exams": 6, "version": 2, "students": 7, "generated": false}, "request": null, "eventIds": ["autumn-late"], "traceParent": "00-81bc58e582e8e81c12992ca403f5a98e-5605088064c5a1af-02", "previousHash": "971967737eeb618ab8546d243af21e55493b3979dba630c476322f0af709a75e"}', NULL, 'problem-recorded.v1', '2026-12-19 19:15:50.381726+00', '*DEFAULT*', 'ExamPlatform.Timetables.ProblemRecorded, ExamPlatform.Timetables', '81bc58e582e8e81c12992ca403f5a98e', '00-81bc58e582e8e81c12992ca403f5a98e-b81bce012f4bc0e5-02', NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (26, 'd8b90500-deab-4e63-a823-e3e680bb73ea', 'autumn', 26, '{"at": "2026-12-19T19:15:50.8032038+00:00", "hash": "07f376469e1dc59200e0fe213d99872d5addd552d1e64dc76a696a8a0981205c", "solve": 3, "author": "", "outcome": {"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 0, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.001168}, "failure": null, "replica": 0}, "request": null, "timetable": null, "previousHash": "b26d4f179a90719fc39dd8d30d6d914aecd2b750bd0cd7be9d6c24062535f502"}', NULL, 'replica-finished.v1', '2026-12-19 19:15:50.853723+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', '81bc58e582e8e81c12992ca403f5a98e', '00-81bc58e582e8e81c12992ca403f5a98e-961b065d69c373ec-02', NULL, 'enrolment-events', false);
INSERT INTO timetables.mt_events VALUES (11, '30e4b158-2736-40a7-bc5a-39c01f44387d', 'autumn', 11, '{"at": "2026-12-19T19:15:46.4706323+00:00", "hash": "2aeb9fc7167180d5bfccbbbf35f309127f9fc925ccf104a43bd61d6db3a45e32", "owner": 350967243414861, "solve": 2, "author": "office", "reason": "a test", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 10, "threads": 0, "calendar": null, "replicas": 1}, "request": null, "automatic": false, "traceParent": "00-e6b17067a99875af0d42dc6d8de9a2ed-43a477d1dddfe18e-02", "previousHash": "479cb56740e9a49e4af14bec88d88cc7c4ad9cf12c5f6d30df38d8dfa355e02c"}', NULL, 'solve-requested.v1', '2026-12-19 19:15:46.4741+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveRequested, ExamPlatform.Timetables', 'e6b17067a99875af0d42dc6d8de9a2ed', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (12, 'f9e5e1cf-5cfa-4d94-98f6-b7099cd8a79e', 'autumn', 12, '{"at": "2026-12-19T19:15:47.9427254+00:00", "hash": "da749e8731840a11bddc0d1a7afb3e9500dfcf2c042c3f9e4a39ea344dcd3df4", "solve": 2, "author": "office", "request": null, "previousHash": "2aeb9fc7167180d5bfccbbbf35f309127f9fc925ccf104a43bd61d6db3a45e32"}', NULL, 'stop-requested.v1', '2026-12-19 19:15:47.98971+00', '*DEFAULT*', 'ExamPlatform.Timetables.StopRequested, ExamPlatform.Timetables', '8fce382573a6ad3445dd532b693c2e13', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (13, '60a1c2b3-b381-4900-a4cb-aa5c51399885', 'autumn', 13, '{"at": "2026-12-19T19:15:47.9469905+00:00", "hash": "abffa67f7b045604536827a2c2ec118cd87fcf193dc7896f51ad16892f25738d", "curve": [], "solve": 2, "author": "", "failure": null, "request": null, "revision": null, "movesTried": 0, "previousHash": "da749e8731840a11bddc0d1a7afb3e9500dfcf2c042c3f9e4a39ea344dcd3df4"}', NULL, 'solve-ended.v1', '2026-12-19 19:15:47.98971+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveEnded, ExamPlatform.Timetables', '8fce382573a6ad3445dd532b693c2e13', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (24, 'cb3aa2b6-6510-4c63-9973-ca655884b110', 'autumn', 24, '{"at": "2026-12-19T19:15:50.4373973+00:00", "hash": "9a40dfc39e8d35263fb3478c0082beb7c6a1e121e6c15c50f9454d80a4255214", "owner": 350967243414861, "solve": 3, "author": "enrolment-events", "reason": "Enrolments changed", "options": {"seed": 1, "moves": null, "repair": true, "seconds": 1, "threads": 0, "calendar": null, "replicas": 1}, "request": null, "automatic": true, "traceParent": "00-81bc58e582e8e81c12992ca403f5a98e-5605088064c5a1af-02", "previousHash": "dcacefa3d1125cf9cfcd66ea4d7a94dac4523f4a920fae354a389eaff46228c6"}', NULL, 'solve-requested.v1', '2026-12-19 19:15:50.438746+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveRequested, ExamPlatform.Timetables', NULL, NULL, NULL, 'enrolment-events', false);
INSERT INTO timetables.mt_events VALUES (25, '277c0b1d-3097-45a5-8c85-3411e6e85a78', 'autumn', 25, '{"at": "2026-12-19T19:15:50.4376866+00:00", "hash": "b26d4f179a90719fc39dd8d30d6d914aecd2b750bd0cd7be9d6c24062535f502", "solve": 3, "author": "", "request": null, "problemHash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "baseRevision": 5, "previousHash": "9a40dfc39e8d35263fb3478c0082beb7c6a1e121e6c15c50f9454d80a4255214", "problemVersion": 2}', NULL, 'solve-started.v1', '2026-12-19 19:15:50.438746+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveStarted, ExamPlatform.Timetables', NULL, NULL, NULL, 'enrolment-events', false);
INSERT INTO timetables.mt_events VALUES (17, 'd9c89da9-d4a5-4d19-bb77-c2b57e069d5a', 'autumn', 17, '{"at": "2026-12-19T19:15:49.2840011+00:00", "hash": "01563182afdc707661180c9cdcff014275e94f876cc8b096b166299b3eabe02f", "solve": 1, "author": "", "outcome": {"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 462, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.9215373}, "failure": null, "replica": 1}, "request": null, "timetable": null, "previousHash": "60d8c07cba734a43eeb0c7bdfde396eeef0fd411db87d878388dcb91197a4aa8"}', NULL, 'replica-finished.v1', '2026-12-19 19:15:49.311582+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-6400d9b849647f15-02', NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (18, '4694f7b3-659b-4e9b-8eb7-331d7027e424', 'autumn', 18, '{"at": "2026-12-19T19:15:49.2843224+00:00", "hash": "0fd8ba492227ffdb1fb869414eeed50cf85da72d5f226242b8554b8ca81771ee", "solve": 1, "author": "", "request": null, "previousHash": "01563182afdc707661180c9cdcff014275e94f876cc8b096b166299b3eabe02f"}', NULL, 'rebase-started.v1', '2026-12-19 19:15:49.311582+00', '*DEFAULT*', 'ExamPlatform.Timetables.RebaseStarted, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-6400d9b849647f15-02', NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (19, 'd5357c2e-1380-4fd3-bf00-406c2c7c2f72', 'autumn', 19, '{"at": "2026-12-19T19:15:49.9410337+00:00", "hash": "8520951e310c33a0918a0c31b708d73b6a8e1cc7deb9e24790365c1d783d97e1", "solve": 1, "author": "", "outcome": {"result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 0, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.0858807}, "failure": null, "replica": 2}, "request": null, "timetable": null, "previousHash": "0fd8ba492227ffdb1fb869414eeed50cf85da72d5f226242b8554b8ca81771ee"}', NULL, 'replica-finished.v1', '2026-12-19 19:15:49.955611+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-e96a52609df231de-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (20, '7428a64d-1974-4016-b42f-172e8466f18b', 'autumn', 20, '{"at": "2026-12-19T19:15:49.9414532+00:00", "hash": "e93c1526c6fc6ea513089a46bd9b4de5fed88547654b3b9b60c37860c23be3f0", "moves": [{"to": {"slot": "8", "rooms": [{"room": "Hall", "apart": false, "seats": 3}], "pinned": false}, "exam": "MATH", "from": {"slot": "1", "rooms": [{"room": "Hall", "apart": false, "seats": 3}], "pinned": false}, "delta": -385}, {"to": {"slot": "1", "rooms": [{"room": "Annex", "apart": false, "seats": 2}], "pinned": false}, "exam": "PHYS", "from": {"slot": "2", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "delta": -256}, {"to": {"slot": "2", "rooms": [{"room": "Annex", "apart": false, "seats": 2}], "pinned": false}, "exam": "CHEM", "from": {"slot": "4", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "delta": 125}, {"to": {"slot": "7", "rooms": [{"room": "Annex", "apart": false, "seats": 1}], "pinned": false}, "exam": "LAW", "from": {"slot": "9", "rooms": [{"room": "Annex", "apart": false, "seats": 1}], "pinned": false}, "delta": 0}], "author": "", "layout": {"codes": {"exams": ["MATH", "PHYS", "CHEM", "HIST", "LAW", "ART"], "rooms": ["Hall", "Annex"], "slots": ["1", "2", "3", "4", "5", "6", "7", "8", "9"]}, "exams": [], "content": "G2wAAICqqqrqn4hEVVQH4GAsiMQkMcCdNlHg+mRANFASFoLLquBNnO4cWoo69amtQ8GPrPy1GESw4QLtFdfxoQ=="}, "request": null, "breaches": [], "eventIds": [], "previousHash": "8520951e310c33a0918a0c31b708d73b6a8e1cc7deb9e24790365c1d783d97e1"}', NULL, 'changes-recorded.v1', '2026-12-19 19:15:49.955611+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-e96a52609df231de-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (21, '58b93a3d-6e32-42bb-a7c4-192fbdf89a0f', 'autumn', 21, '{"at": "2026-12-19T19:15:49.9418435+00:00", "hash": "6027be695db0cc150de0a76b7bbeb855317fa7d2cbb02847c1ad72372987f643", "score": {"costs": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 120}}, "author": "office", "before": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "number": 5, "origin": {"kind": "Solve", "reason": "a test", "solver": {"solve": 1, "result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 462, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.9096003}, "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1.5, "threads": 1, "calendar": null, "replicas": 2}, "rebased": true}, "traceId": "d660b5b46aafd2a2b04aaf5dc59aaf86", "revertedTo": null}, "carried": {"next-day": 4, "back-to-back": 512, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 4, "eventCount": 0, "parentHash": "d8e061e1583181914907003fa83f85f3de01568c5484649e35d573883dedadb6", "problemHash": "568b80cdd20dee0fd49387b814bb7f99a4f6002d997946d4a81c0765ea5169a1", "previousHash": "e93c1526c6fc6ea513089a46bd9b4de5fed88547654b3b9b60c37860c23be3f0", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-19 19:15:49.955611+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-e96a52609df231de-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (22, 'b65c691e-ab72-4050-956a-306348520bc3', 'autumn', 22, '{"at": "2026-12-19T19:15:49.9430308+00:00", "hash": "971967737eeb618ab8546d243af21e55493b3979dba630c476322f0af709a75e", "curve": [{"raw": 0, "seconds": 0.99}, {"raw": 0, "seconds": 1.498}], "solve": 1, "author": "", "failure": null, "request": null, "revision": 5, "movesTried": 924, "previousHash": "6027be695db0cc150de0a76b7bbeb855317fa7d2cbb02847c1ad72372987f643"}', NULL, 'solve-ended.v1', '2026-12-19 19:15:49.955611+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveEnded, ExamPlatform.Timetables', 'd660b5b46aafd2a2b04aaf5dc59aaf86', '00-d660b5b46aafd2a2b04aaf5dc59aaf86-e96a52609df231de-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (27, '4c6766e8-9f15-4e24-a814-1cd7a37a56e3', 'autumn', 27, '{"at": "2026-12-19T19:15:50.8136773+00:00", "hash": "930fbc21bdc5ab2701c964ee8121445cb2ed12d40f0389495eeadddf73713413", "moves": [], "author": "", "layout": {"codes": null, "exams": [0], "content": "iwuAAQEBBwEABAAAAQQAAAgEAAUGAAICAAIAAw=="}, "request": null, "breaches": [], "eventIds": ["autumn-late"], "previousHash": "07f376469e1dc59200e0fe213d99872d5addd552d1e64dc76a696a8a0981205c"}', NULL, 'changes-recorded.v1', '2026-12-19 19:15:50.853723+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', '81bc58e582e8e81c12992ca403f5a98e', '00-81bc58e582e8e81c12992ca403f5a98e-961b065d69c373ec-02', NULL, 'enrolment-events', false);
INSERT INTO timetables.mt_events VALUES (28, 'b2b7f6f6-9e6d-42af-ac83-51f5caf1c68e', 'autumn', 28, '{"at": "2026-12-19T19:15:50.8301397+00:00", "hash": "c5b09ce8faf7a11b25a4e5d6c965fcb2dede01917e96799ce67669807a59ebb2", "score": {"costs": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 7, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 120}}, "author": "enrolment-events", "before": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "number": 6, "origin": {"kind": "Repair", "reason": "Enrolments changed", "solver": {"solve": 3, "result": {"raw": 0, "broken": 0, "stopped": false, "threads": 1, "movesTried": 0, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.001168}, "options": {"seed": 1, "moves": null, "repair": true, "seconds": 1, "threads": 1, "calendar": null, "replicas": 1}, "rebased": false}, "traceId": "81bc58e582e8e81c12992ca403f5a98e", "revertedTo": null}, "carried": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 0, "eventCount": 1, "parentHash": "6027be695db0cc150de0a76b7bbeb855317fa7d2cbb02847c1ad72372987f643", "problemHash": "fe98caafbb4207b605dfdbe496ef2a27672e7ab8f1d69f00d953aa8a82ec14f3", "previousHash": "930fbc21bdc5ab2701c964ee8121445cb2ed12d40f0389495eeadddf73713413", "firstEventIds": ["autumn-late"], "problemVersion": 2}', NULL, 'revision-recorded.v1', '2026-12-19 19:15:50.853723+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', '81bc58e582e8e81c12992ca403f5a98e', '00-81bc58e582e8e81c12992ca403f5a98e-961b065d69c373ec-02', NULL, 'enrolment-events', false);
INSERT INTO timetables.mt_events VALUES (29, '3253b448-c1fc-4923-badc-af2f08aeff39', 'autumn', 29, '{"at": "2026-12-19T19:15:50.8306376+00:00", "hash": "dfdd13a06de1628c2199c13f74a0462c7f409342fa405db73b75e85ce60da6a2", "curve": [{"raw": 0, "seconds": 0}], "solve": 3, "author": "", "failure": null, "request": null, "revision": 6, "movesTried": 0, "previousHash": "c5b09ce8faf7a11b25a4e5d6c965fcb2dede01917e96799ce67669807a59ebb2"}', NULL, 'solve-ended.v1', '2026-12-19 19:15:50.853723+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveEnded, ExamPlatform.Timetables', '81bc58e582e8e81c12992ca403f5a98e', '00-81bc58e582e8e81c12992ca403f5a98e-961b065d69c373ec-02', NULL, 'enrolment-events', false);
INSERT INTO timetables.mt_events VALUES (30, '98beb336-72ab-4bc7-a446-92062dfcf0fe', 'spring', 1, '{"at": "2026-12-20T02:41:55.3023551+00:00", "hash": "06d97f9dbc67d145daf59b500c3dc7ec82a71f6eef85df3dc7d427138f4cdc88", "author": "", "problem": {"hash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "exams": 2, "version": 1, "students": 2, "generated": false}, "request": null, "eventIds": [], "traceParent": "00-03f6f13cb3083e038bce4ca8b5ca3cae-087e6963ab3ea951-02", "previousHash": ""}', NULL, 'problem-recorded.v1', '2026-12-20 02:41:55.369054+00', '*DEFAULT*', 'ExamPlatform.Timetables.ProblemRecorded, ExamPlatform.Timetables', '03f6f13cb3083e038bce4ca8b5ca3cae', NULL, NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (31, '5cf29142-fad1-4ebb-b1fd-bbcbefde83d1', 'spring', 2, '{"at": "2026-12-20T02:41:55.6430747+00:00", "hash": "469e2a02d956d7902c36a4df7980971fa9362b24633c6747954a24e1946fa187", "owner": 7038471107657986, "solve": 1, "author": "root", "reason": "", "options": {"seed": 1, "moves": 2000, "repair": false, "seconds": null, "threads": 1, "calendar": null, "replicas": 1}, "request": null, "automatic": false, "traceParent": "00-5111455fbdc3300d46c05167c0ecb168-e7c53742e322e085-02", "previousHash": "06d97f9dbc67d145daf59b500c3dc7ec82a71f6eef85df3dc7d427138f4cdc88"}', NULL, 'solve-requested.v1', '2026-12-20 02:41:55.669708+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveRequested, ExamPlatform.Timetables', '5111455fbdc3300d46c05167c0ecb168', NULL, NULL, 'root', false);
INSERT INTO timetables.mt_events VALUES (32, '364611a5-93be-4dab-bab2-4f7fe5e29cec', 'spring', 3, '{"at": "2026-12-20T02:41:55.7122569+00:00", "hash": "35f6f728c9292cd3a8e7d172880a57a7c7fc195bad032ca541eac74e67aaf4b0", "solve": 1, "author": "", "request": null, "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "baseRevision": 0, "previousHash": "469e2a02d956d7902c36a4df7980971fa9362b24633c6747954a24e1946fa187", "problemVersion": 1}', NULL, 'solve-started.v1', '2026-12-20 02:41:55.723866+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveStarted, ExamPlatform.Timetables', NULL, NULL, NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (33, 'da366710-aa41-4c21-bd27-5044134e44a2', 'spring', 4, '{"at": "2026-12-20T02:41:56.341007+00:00", "hash": "c6a7eb5824a4144e0460a54d1421b2ded6fc903ef4fbb84901b81356219169bf", "solve": 1, "author": "", "outcome": {"result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 2056, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.2077313}, "failure": null, "replica": 0}, "request": null, "timetable": null, "previousHash": "35f6f728c9292cd3a8e7d172880a57a7c7fc195bad032ca541eac74e67aaf4b0"}', NULL, 'replica-finished.v1', '2026-12-20 02:41:56.374442+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', '5111455fbdc3300d46c05167c0ecb168', '00-5111455fbdc3300d46c05167c0ecb168-bd3a981e34da2bef-02', NULL, 'root', false);
INSERT INTO timetables.mt_events VALUES (34, 'fdb445ca-5736-4b35-aa09-ff049ae9d2f4', 'spring', 5, '{"at": "2026-12-20T02:41:56.3450569+00:00", "hash": "7fd776ab5b9f5029ad6882052891ba5936951af4eb745719828c7f73795b20ce", "moves": [{"to": {"slot": "20270510-0900", "rooms": [{"room": "Hall", "apart": false, "seats": 2}], "pinned": false}, "exam": "ALG", "from": null, "delta": 8}, {"to": {"slot": "20270511-0900", "rooms": [{"room": "Hall", "apart": false, "seats": 1}], "pinned": false}, "exam": "BIO", "from": null, "delta": 8}], "author": "", "layout": {"codes": {"exams": ["ALG", "BIO"], "rooms": ["Hall"], "slots": ["20270510-0900", "20270511-0900"]}, "exams": [], "content": "GxwAACABAgQG4GAsiMQkMcCdNpHRyVTiAU2OAQ=="}, "request": null, "breaches": [], "eventIds": [], "previousHash": "c6a7eb5824a4144e0460a54d1421b2ded6fc903ef4fbb84901b81356219169bf"}', NULL, 'changes-recorded.v1', '2026-12-20 02:41:56.374442+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', '5111455fbdc3300d46c05167c0ecb168', '00-5111455fbdc3300d46c05167c0ecb168-bd3a981e34da2bef-02', NULL, 'root', false);
INSERT INTO timetables.mt_events VALUES (35, '303fee5c-9e20-4367-b5da-f1dc9c69c185', 'spring', 6, '{"at": "2026-12-20T02:41:56.3556469+00:00", "hash": "9306bde0ea8e3e874a66cacefd6eed5eb6a3f68c56a439307b95f48dcb20e8f5", "score": {"costs": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 2, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0}}, "author": "root", "before": {}, "number": 1, "origin": {"kind": "Solve", "reason": "", "solver": {"solve": 1, "result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 2056, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.2077313}, "options": {"seed": 1, "moves": 2000, "repair": false, "seconds": null, "threads": 1, "calendar": null, "replicas": 1}, "rebased": false}, "traceId": "5111455fbdc3300d46c05167c0ecb168", "revertedTo": null}, "carried": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 2, "eventCount": 0, "parentHash": "", "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "previousHash": "7fd776ab5b9f5029ad6882052891ba5936951af4eb745719828c7f73795b20ce", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-20 02:41:56.374442+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', '5111455fbdc3300d46c05167c0ecb168', '00-5111455fbdc3300d46c05167c0ecb168-bd3a981e34da2bef-02', NULL, 'root', false);
INSERT INTO timetables.mt_events VALUES (36, '393947fe-34ce-47f1-b637-e7c9a1493024', 'spring', 7, '{"at": "2026-12-20T02:41:56.3674023+00:00", "hash": "48d99e76889a7cd019c5ec8e64c76ca05e30bf48c6cfa9ee057a24f9c7a62de8", "curve": [{"raw": 16, "seconds": 0.233}, {"raw": 16, "seconds": 0.233}], "solve": 1, "author": "", "failure": null, "request": null, "revision": 1, "movesTried": 2056, "previousHash": "9306bde0ea8e3e874a66cacefd6eed5eb6a3f68c56a439307b95f48dcb20e8f5"}', NULL, 'solve-ended.v1', '2026-12-20 02:41:56.374442+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveEnded, ExamPlatform.Timetables', '5111455fbdc3300d46c05167c0ecb168', '00-5111455fbdc3300d46c05167c0ecb168-bd3a981e34da2bef-02', NULL, 'root', false);
INSERT INTO timetables.mt_events VALUES (37, '128b4c15-04c3-41a3-af76-2ea76133116e', 'spring', 8, '{"at": "2026-12-20T04:33:12.0130184+00:00", "hash": "8926c9ead92519e04042584c66f05b62266c41f99dde9d5d8f40f62fa7e19a82", "owner": 7744126628219876, "solve": 2, "author": "office", "reason": "a test", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 10, "threads": 0, "calendar": null, "replicas": 2}, "request": null, "automatic": false, "traceParent": "00-efc75388ec50261e9f152a52453cc9b1-f801340c04160ce2-02", "previousHash": "48d99e76889a7cd019c5ec8e64c76ca05e30bf48c6cfa9ee057a24f9c7a62de8"}', NULL, 'solve-requested.v1', '2026-12-20 04:33:12.094104+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveRequested, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (38, '747c7cd5-bc80-4f34-b4ec-ee58c108d011', 'spring', 9, '{"at": "2026-12-20T04:33:12.0362436+00:00", "hash": "7db5047736c3b59cfbcaae5f9cefc448793ed455f430ab82954194a95513931d", "solve": 2, "author": "", "request": null, "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "baseRevision": 1, "previousHash": "8926c9ead92519e04042584c66f05b62266c41f99dde9d5d8f40f62fa7e19a82", "problemVersion": 1}', NULL, 'solve-started.v1', '2026-12-20 04:33:12.094104+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveStarted, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (39, '4d1bfd12-dcc5-4520-ae9c-421d0b3fd151', 'spring', 10, '{"at": "2026-12-20T04:33:12.825972+00:00", "hash": "186411c5fbae7ed9c3795861a56739ed02ebb699ccab29c36ba8ec3a4006a322", "score": "CAEQEBkAAAAAAAAgQCACKg4KDGJhY2stdG8tYmFjayoQCg5sYXRlci1zYW1lLWRheSoMCghuZXh0LWRheRAQKhAKDnR3by1kYXlzLWFwYXJ0MggKBnNwbGl0czIRCg9uZWVkbGVzcy1zcGxpdHMyFgoUc3BsaXRzLWFjcm9zcy1ncm91cHMyGgoYc3BsaXRzLW5vdC1sYXJnZXN0LWZpcnN0Mg4KDHJvb20tY2hhbmdlc0gB", "solve": 2, "author": "", "outcome": {"result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 20038, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1150157}, "failure": null, "replica": 1}, "request": null, "timetable": "GxwAACABAgQG4GAsiMQkMcCdNvp2ZUr8B9trcgw=", "previousHash": "7db5047736c3b59cfbcaae5f9cefc448793ed455f430ab82954194a95513931d"}', NULL, 'replica-finished.v1', '2026-12-20 04:33:12.830269+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', '00-efc75388ec50261e9f152a52453cc9b1-2e6f2db23d3f4a9b-02', NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (40, '7e255fc6-9621-4c82-b872-f2af1d98248f', 'spring', 11, '{"at": "2026-12-20T04:33:12.8844473+00:00", "hash": "94bc1bfbc962346d3028f926c8dac884deab93b43ef3551cbc1f80c123723e63", "score": null, "solve": 2, "author": "", "outcome": {"result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 20038, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1150154}, "failure": null, "replica": 0}, "request": null, "timetable": null, "previousHash": "186411c5fbae7ed9c3795861a56739ed02ebb699ccab29c36ba8ec3a4006a322"}', NULL, 'replica-finished.v1', '2026-12-20 04:33:12.898475+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', '00-efc75388ec50261e9f152a52453cc9b1-bc539047097a5ff5-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (41, '2f85a700-b19b-4d5c-8e19-2b13a06f5478', 'spring', 12, '{"at": "2026-12-20T04:33:12.8847601+00:00", "hash": "53354ff164e24461b174a59458fe29a52b9fd5f63dd08a52bddbcea3bd7c4c4b", "moves": [], "author": "", "layout": {"codes": null, "exams": [], "content": "iwGAAQAAAAM="}, "request": null, "breaches": [], "eventIds": [], "previousHash": "94bc1bfbc962346d3028f926c8dac884deab93b43ef3551cbc1f80c123723e63"}', NULL, 'changes-recorded.v1', '2026-12-20 04:33:12.898475+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', '00-efc75388ec50261e9f152a52453cc9b1-bc539047097a5ff5-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (42, '9ba74fbb-4fb3-44f5-b30d-0f589ed3fabe', 'spring', 13, '{"at": "2026-12-20T04:33:12.8879034+00:00", "hash": "63aa2171674a1ccaa783df03b127daf30d69cf4d61891872b82f366dc0c4a5a6", "score": {"costs": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 2, "concessions": {"splits": 0, "room-changes": 0, "needless-splits": 0, "splits-across-groups": 0, "splits-not-largest-first": 0}, "scoringVersion": 1}, "author": "office", "before": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "number": 2, "origin": {"kind": "Solve", "reason": "a test", "solver": {"solve": 2, "result": {"raw": 16, "broken": 0, "stopped": false, "threads": 1, "movesTried": 20038, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1150154}, "options": {"seed": 1, "moves": null, "repair": false, "seconds": 10, "threads": 1, "calendar": null, "replicas": 2}, "rebased": false}, "traceId": "efc75388ec50261e9f152a52453cc9b1", "revertedTo": null}, "carried": {"next-day": 16, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 0, "eventCount": 0, "parentHash": "9306bde0ea8e3e874a66cacefd6eed5eb6a3f68c56a439307b95f48dcb20e8f5", "problemHash": "d0704c7312c02aa9e95bdb752975cf5b890e08f5600b97565ed018ee807030c6", "previousHash": "53354ff164e24461b174a59458fe29a52b9fd5f63dd08a52bddbcea3bd7c4c4b", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-20 04:33:12.898475+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', '00-efc75388ec50261e9f152a52453cc9b1-bc539047097a5ff5-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (43, '17db886a-a5d7-493d-a59e-33b0f6a449b2', 'spring', 14, '{"at": "2026-12-20T04:33:12.8917349+00:00", "hash": "6c9237949d67e2fc0305f8bdaa0a8c286cac6f43590285c29aeade9bd68488ac", "curve": [{"raw": 16, "seconds": 0}], "solve": 2, "author": "", "failure": null, "request": null, "revision": 2, "movesTried": 40076, "previousHash": "63aa2171674a1ccaa783df03b127daf30d69cf4d61891872b82f366dc0c4a5a6"}', NULL, 'solve-ended.v1', '2026-12-20 04:33:12.898475+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveEnded, ExamPlatform.Timetables', 'efc75388ec50261e9f152a52453cc9b1', '00-efc75388ec50261e9f152a52453cc9b1-bc539047097a5ff5-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (44, '875dbdcf-706f-4f17-a337-421a1f57461e', 'summer', 1, '{"at": "2026-12-20T08:41:24.213658+00:00", "hash": "a1735f9ad6b798b4793545d7306ef81bb7e16a4f0f3db405be4a36bd820f7245", "author": "", "problem": {"hash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "exams": 1, "version": 1, "students": 4, "generated": false}, "request": null, "eventIds": [], "traceParent": "00-eff83edd2cc22b44089f86d97ee5622a-45f8eb1af2881e2a-02", "previousHash": ""}', NULL, 'problem-recorded.v1', '2026-12-20 08:41:24.258972+00', '*DEFAULT*', 'ExamPlatform.Timetables.ProblemRecorded, ExamPlatform.Timetables', 'eff83edd2cc22b44089f86d97ee5622a', NULL, NULL, NULL, false);
INSERT INTO timetables.mt_events VALUES (45, 'a73ebaca-fc00-4cfb-98ce-685839b6a9d6', 'summer', 2, '{"at": "2026-12-20T08:41:24.3821299+00:00", "hash": "4860029c2f026eee133189aa5bb83f5d4f274875f3fb0aebbda737d5827ce662", "owner": 5073644253112992, "solve": 1, "author": "office", "reason": "", "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1, "threads": 0, "calendar": null, "replicas": 1, "secondsSpent": 0.25}, "request": null, "automatic": false, "traceParent": "00-e7971d09662a4431b36a073e622c3e4a-875b639574aeade2-02", "previousHash": "a1735f9ad6b798b4793545d7306ef81bb7e16a4f0f3db405be4a36bd820f7245"}', NULL, 'solve-requested.v1', '2026-12-20 08:41:24.391014+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveRequested, ExamPlatform.Timetables', 'e7971d09662a4431b36a073e622c3e4a', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (46, '0e71eda3-bbac-4113-897a-c4c5bfc440c6', 'summer', 3, '{"at": "2026-12-20T08:41:24.3865406+00:00", "hash": "4127cfabd66ff46493c6fa96eea1d5cd4007867b22558881c79f85e7f2db0593", "solve": 1, "author": "", "request": null, "problemHash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "baseRevision": 0, "previousHash": "4860029c2f026eee133189aa5bb83f5d4f274875f3fb0aebbda737d5827ce662", "problemVersion": 1}', NULL, 'solve-started.v1', '2026-12-20 08:41:24.391014+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveStarted, ExamPlatform.Timetables', 'e7971d09662a4431b36a073e622c3e4a', NULL, NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (47, 'f67c5175-ceb1-4382-9dcd-ae7503672ce0', 'summer', 4, '{"at": "2026-12-20T08:41:24.8559017+00:00", "hash": "94c3b685231643b3be8e2e5a3779feab390fef1fe2581d0cd9e72d43b31ccbbd", "score": null, "solve": 1, "author": "", "outcome": {"result": {"raw": 0, "broken": 0, "leftOut": 0, "stopped": false, "threads": 1, "movesTried": 329, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1270834}, "failure": null, "replica": 0}, "request": null, "timetable": null, "previousHash": "4127cfabd66ff46493c6fa96eea1d5cd4007867b22558881c79f85e7f2db0593"}', NULL, 'replica-finished.v1', '2026-12-20 08:41:24.893624+00', '*DEFAULT*', 'ExamPlatform.Timetables.ReplicaFinished, ExamPlatform.Timetables', 'e7971d09662a4431b36a073e622c3e4a', '00-e7971d09662a4431b36a073e622c3e4a-073a390405c84a60-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (48, '41823c7b-5d14-4268-9402-e499c9edda9b', 'summer', 5, '{"at": "2026-12-20T08:41:24.8590649+00:00", "hash": "bee43c5c42575cc6bb828987e1c6416f290a21a4b518f5db9dff46881af731bb", "moves": [{"to": {"slot": "1", "rooms": [{"room": "B", "apart": false, "seats": 2}, {"room": "C", "apart": false, "seats": 2}], "pinned": false}, "exam": "ALG", "from": null, "delta": 0}], "author": "", "layout": {"codes": {"exams": ["ALG"], "rooms": ["A", "B", "C"], "slots": ["1"]}, "exams": [], "content": "GyIAAKADBAAIDsDBWBCJSWKAO20iAUurzVcBQhRqijU="}, "request": null, "breaches": [], "eventIds": [], "previousHash": "94c3b685231643b3be8e2e5a3779feab390fef1fe2581d0cd9e72d43b31ccbbd"}', NULL, 'changes-recorded.v1', '2026-12-20 08:41:24.893624+00', '*DEFAULT*', 'ExamPlatform.Timetables.ChangesRecorded, ExamPlatform.Timetables', 'e7971d09662a4431b36a073e622c3e4a', '00-e7971d09662a4431b36a073e622c3e4a-073a390405c84a60-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (49, 'd3fb9b1d-ead3-4f80-9381-be73b8c60f45', 'summer', 6, '{"at": "2026-12-20T08:41:24.8679623+00:00", "hash": "6c3bd6c4774f74e30e3ae4f1920ff4e18f3163d3f425808509ab322d17dbfd53", "score": {"costs": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "broken": {}, "students": 4, "concessions": {"splits": 1, "room-changes": 0, "rooms-opened": 2, "duties-needed": 2, "needless-splits": 1, "splits-across-groups": 1, "invigilator-duties-spread": 1, "invigilator-minutes-spread": 150}, "scoringVersion": 2}, "author": "office", "before": {}, "number": 1, "origin": {"kind": "Solve", "reason": "", "solver": {"solve": 1, "result": {"raw": 0, "broken": 0, "leftOut": 0, "stopped": false, "threads": 1, "movesTried": 329, "solverVersion": "1.0.0", "firstFeasibleSeconds": 0.1270834}, "options": {"seed": 1, "moves": null, "repair": false, "seconds": 1, "threads": 1, "calendar": null, "replicas": 1, "secondsSpent": 0.25}, "rebased": false}, "traceId": "e7971d09662a4431b36a073e622c3e4a", "revertedTo": null}, "carried": {"next-day": 0, "back-to-back": 0, "later-same-day": 0, "two-days-apart": 0}, "request": null, "moveCount": 1, "eventCount": 0, "parentHash": "", "problemHash": "4bd3e955da485e8af64932873c027b907fc65b39b819e854366409224909fa4d", "previousHash": "bee43c5c42575cc6bb828987e1c6416f290a21a4b518f5db9dff46881af731bb", "firstEventIds": [], "problemVersion": 1}', NULL, 'revision-recorded.v1', '2026-12-20 08:41:24.893624+00', '*DEFAULT*', 'ExamPlatform.Timetables.RevisionRecorded, ExamPlatform.Timetables', 'e7971d09662a4431b36a073e622c3e4a', '00-e7971d09662a4431b36a073e622c3e4a-073a390405c84a60-02', NULL, 'office', false);
INSERT INTO timetables.mt_events VALUES (50, '60e3c781-06eb-43bb-91da-500142f23e57', 'summer', 7, '{"at": "2026-12-20T08:41:24.8887592+00:00", "hash": "47d9c8b46cb73e226364c41a6e18dcd8e357a9f5c42390ecbd22845f8019e1a0", "curve": [{"raw": 0, "seconds": 0}], "solve": 1, "author": "", "failure": null, "request": null, "revision": 1, "movesTried": 329, "previousHash": "6c3bd6c4774f74e30e3ae4f1920ff4e18f3163d3f425808509ab322d17dbfd53"}', NULL, 'solve-ended.v1', '2026-12-20 08:41:24.893624+00', '*DEFAULT*', 'ExamPlatform.Timetables.SolveEnded, ExamPlatform.Timetables', 'e7971d09662a4431b36a073e622c3e4a', '00-e7971d09662a4431b36a073e622c3e4a-073a390405c84a60-02', NULL, 'office', false);

INSERT INTO timetables.mt_streams VALUES ('autumn', NULL, 29, '2026-12-19 19:15:42.661848+00', '2026-12-19 19:15:42.661848+00', '*DEFAULT*', 0, false);
INSERT INTO timetables.mt_streams VALUES ('spring', NULL, 14, '2026-12-20 02:41:55.530229+00', '2026-12-20 02:41:55.530229+00', '*DEFAULT*', 0, false);
INSERT INTO timetables.mt_streams VALUES ('summer', NULL, 7, '2026-12-20 08:41:24.316182+00', '2026-12-20 08:41:24.316182+00', '*DEFAULT*', 0, false);

SELECT pg_catalog.setval('ingestion.enrolment_events_arrival_seq', 1, true);

SELECT pg_catalog.setval('ingestion.mt_events_sequence', 4, true);

SELECT pg_catalog.setval('ingestion.parked_events_id_seq', 1, true);

SELECT pg_catalog.setval('timetables.mt_events_sequence', 50, true);

ALTER TABLE ONLY ingestion.enrolment_events
    ADD CONSTRAINT enrolment_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY ingestion.import_requests
    ADD CONSTRAINT import_requests_pkey PRIMARY KEY (timetable, request_id);

ALTER TABLE ONLY ingestion.kept_settings
    ADD CONSTRAINT kept_settings_pkey PRIMARY KEY (timetable, name);

ALTER TABLE ONLY ingestion.parked_events
    ADD CONSTRAINT parked_events_fingerprint_key UNIQUE (fingerprint);

ALTER TABLE ONLY ingestion.parked_events
    ADD CONSTRAINT parked_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY ingestion.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);

ALTER TABLE ONLY ingestion.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);

ALTER TABLE ONLY ingestion.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);

ALTER TABLE ONLY ingestion.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);

ALTER TABLE ONLY ingestion.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);

ALTER TABLE ONLY ingestion.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);

ALTER TABLE ONLY ingestion.outbox
    ADD CONSTRAINT pkey_outbox_sequence PRIMARY KEY (sequence);

ALTER TABLE ONLY ingestion.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (hash);

ALTER TABLE ONLY ingestion.students
    ADD CONSTRAINT students_folded_id_timetable_key UNIQUE (folded_id, timetable);

ALTER TABLE ONLY ingestion.students
    ADD CONSTRAINT students_pkey PRIMARY KEY (timetable, key);

ALTER TABLE ONLY ingestion.timetables
    ADD CONSTRAINT timetables_pkey PRIMARY KEY (id);

ALTER TABLE ONLY timetables.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);

ALTER TABLE ONLY timetables.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);

ALTER TABLE ONLY timetables.mt_doc_receipt
    ADD CONSTRAINT pkey_mt_doc_receipt_id PRIMARY KEY (id);

ALTER TABLE ONLY timetables.mt_doc_revision
    ADD CONSTRAINT pkey_mt_doc_revision_id PRIMARY KEY (id);

ALTER TABLE ONLY timetables.mt_doc_solve
    ADD CONSTRAINT pkey_mt_doc_solve_id PRIMARY KEY (id);

ALTER TABLE ONLY timetables.mt_doc_timetable
    ADD CONSTRAINT pkey_mt_doc_timetable_id PRIMARY KEY (id);

ALTER TABLE ONLY timetables.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);

ALTER TABLE ONLY timetables.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);

ALTER TABLE ONLY timetables.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);

ALTER TABLE ONLY timetables.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);

ALTER TABLE ONLY timetables.outbox
    ADD CONSTRAINT pkey_outbox_sequence PRIMARY KEY (sequence);

CREATE INDEX enrolment_events_of_student ON ingestion.enrolment_events USING btree (timetable, student_key);

CREATE INDEX enrolment_events_pending ON ingestion.enrolment_events USING btree (timetable, arrival) WHERE pending;

CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON ingestion.mt_events USING btree (stream_id, version);

CREATE INDEX mt_doc_revision_by_time ON timetables.mt_doc_revision USING btree (((data ->> 'timetable'::text)), (((data ->> 'ticks'::text))::bigint));

CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON timetables.mt_events USING btree (stream_id, version);

ALTER TABLE ONLY ingestion.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES ingestion.mt_streams(id) ON DELETE CASCADE;

ALTER TABLE ONLY ingestion.snapshots
    ADD CONSTRAINT snapshots_base_hash_fkey FOREIGN KEY (base_hash) REFERENCES ingestion.snapshots(hash);

ALTER TABLE ONLY timetables.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES timetables.mt_streams(id) ON DELETE CASCADE;

